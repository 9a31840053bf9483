import * as Schema from "effect/Schema"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { effectMajorOf, isProjectFile } from "./project-settings.ts"
import { onServices, serviceStyles } from "./services.ts"

/** A document that still names one of these after an upgrade asks for what cannot be written. */
const goneInEffect4 = new Set<string | undefined>(["Effect.Service", "Context.Tag", "Effect.Tag"])

export const serviceClass: Rule = defineEffectRule({
  id: "effect/service-class",
  summary: "A service that is not defined the repository's way.",
  rationale: "With one way to define a service, its tag, shape and layer are always where a reader expects them.",
  options: Schema.Struct({
    style: Schema.optional(Schema.Literal(...serviceStyles)).annotations({
      description: "What a service's class extends. Without it, or where Effect 4 no longer has it, any class passes."
    })
  }),
  wordings: () => [
    {
      asks: phrase`(class (syntax|form) (for|of) )?(?<style>(effect|context|servicemap)\.(service|tag)|context\.generictag)`,
      about: phrase`services|service (definitions?|classes|pattern)|class|defin\w+|tags`,
      options: ({ groups }) => ({ style: groups.style }),
      samples: [["Define services with `Context.Tag`.", { style: "Context.Tag" }]]
    },
    {
      says: phrase`services (are|extend) (?<style>(effect|context|servicemap)\.(service|tag))`,
      options: ({ groups }) => ({ style: groups.style }),
      samples: [["Services extend `Effect.Service`.", { style: "Effect.Service" }]]
    }
  ],
  examples: {
    valid: [
      'class Mailer extends Context.Tag("@app/Mailer")<Mailer, Shape>() {}',
      {
        code: 'class Mailer extends Effect.Service<Mailer>()("@app/Mailer", { sync: make }) {}',
        options: { style: "Effect.Service" }
      }
    ],
    invalid: [
      'const Mailer = Context.GenericTag<Shape>("@app/Mailer")',
      {
        code: 'class Mailer extends Context.Tag("@app/Mailer")<Mailer, Shape>() {}',
        options: { style: "Effect.Service" }
      }
    ]
  },
  trigger: /Service|Tag|\bclass\b/,
  reads: isProjectFile,
  syntax: ({ file, options, report, repository, script }) =>
    onServices(script, ({ api, id, isClass }) => {
      const isGone = goneInEffect4.has(options.style) && (effectMajorOf(repository, file.path) ?? 0) >= 4
      const style = isGone ? undefined : options.style
      if (isClass && api === (style ?? api)) return
      const wanted = style ?? (api === "Context.GenericTag" ? "Context.Tag" : api)
      report({
        message: `\`${id.name}\` ${isClass ? "extends" : "is a constant made with"} \`${api}\`. Define it as a class that extends \`${wanted}\`.`,
        at: id
      })
    })
})
