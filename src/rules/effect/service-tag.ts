import * as Schema from "effect/Schema"
import { stringOf } from "../../source/script/expressions.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isTopLevel } from "./definitions.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { isPlaceholderName, onServices } from "./services.ts"

const prefixOf = (scope: string): string => `@${scope.replace(/^@/, "").replace(/\/$/, "")}/`

export const serviceTag: Rule = defineEffectRule({
  id: "effect/service-tag",
  summary: "A service's tag that is not `@scope/ClassName`. Folders may stand between the two.",
  rationale: "Effect tells services apart by this string alone, so two that share it silently replace each other.",
  options: Schema.Struct({
    scope: Schema.optional(Schema.NonEmptyString).annotations({
      description: "How every tag starts, such as `@acme`. Without it, any scope passes."
    })
  }),
  wordings: () => [
    {
      says: phrase`
        (tags?|tagged|identifiers?|keys?) ~ (?<scope>@[\w-]+)/<?(service|class)?name
        (?<prefix>@[\w-]+)/<?(service|class)?name>? (tags|identifiers)
      `,
      options: ({ groups }) => ({ scope: groups.scope ?? groups.prefix }),
      samples: [["Service tags look like `@shop/ServiceName`.", { scope: "@shop" }]]
    }
  ],
  examples: {
    valid: [
      'class Mailer extends Context.Tag("@app/Mailer")<Mailer, Shape>() {}',
      { code: 'class Mailer extends Context.Service<Mailer, Shape>()("@acme/Mailer") {}', options: { scope: "@acme" } }
    ],
    invalid: [
      'class Mailer extends Context.Tag("Mailer")<Mailer, Shape>() {}',
      {
        code: 'class Mailer extends Context.Service<Mailer, Shape>()("@acme/Queue") {}',
        options: { scope: "@acme" },
        message: "`@acme/Mailer`"
      }
    ]
  },
  mentions: /Service|Tag/,
  syntax: ({ options: { scope }, report, script }) =>
    onServices(script, ({ id, tag }) => {
      const text = stringOf(tag)
      if (!tag || text === undefined || !isTopLevel(id.parent)) return
      const lastSlash = text.lastIndexOf("/") + 1
      const [path, last] = [text.slice(0, lastSlash), text.slice(lastSlash)]
      const isScoped = scope === undefined ? /^@[^/]+\//.test(path) : path.startsWith(prefixOf(scope))
      const name = isPlaceholderName(id.name) || id.name === `${last}Tag` ? last : id.name
      if (isScoped && last === name) return
      const prefix = isScoped ? path : prefixOf(scope ?? (path || "scope"))
      report({
        message: `\`${id.name}\` is tagged \`${text}\`. Use \`${prefix}${name}\`.`,
        at: tag
      })
    })
})
