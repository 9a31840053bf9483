import * as Schema from "effect/Schema"
import type { Rule } from "../rule.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { onServices, serviceStyles } from "./services.ts"

export const serviceClass: Rule = defineEffectRule({
  id: "effect/service-class",
  summary: "A service that is not defined the repository's way.",
  rationale: "With one way to define a service, its tag, shape and layer are always where a reader expects them.",
  options: Schema.Struct({
    style: Schema.optional(Schema.Literal(...serviceStyles)).annotations({
      description: "What a service's class extends. Without it, any class passes."
    })
  }),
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
  syntax: ({ options: { style }, report, script }) =>
    onServices(script, ({ api, id, isClass }) => {
      if (isClass && api === (style ?? api)) return
      const wanted = style ?? (api === "Context.GenericTag" ? "Context.Tag" : api)
      report({
        message: `\`${id.name}\` ${isClass ? "extends" : "is a constant made with"} \`${api}\`. Define it as a class that extends \`${wanted}\`.`,
        at: id
      })
    })
})
