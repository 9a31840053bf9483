import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import { enclosingGenerator, importsEffect, localNameOf } from "../effect/effect-api.ts"
import { globalNameOf } from "../../source/script/dotted-name.ts"
import { listOption } from "../list-option.ts"
import { defineRule, replace, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

const effectLoggers = new Map<string | undefined, string>([
  ["log", "log"],
  ["info", "logInfo"],
  ["warn", "logWarning"],
  ["error", "logError"],
  ["debug", "logDebug"]
])

const callOf = (node: TSESTree.Node): TSESTree.CallExpression | undefined =>
  node.parent?.type === "CallExpression" && node.parent.callee === node ? node.parent : undefined

/** `Effect.log` fills no `%s`, and has no way to print a blank line. */
const readsTheSame = (script: Script, [first, ...rest]: ReadonlyArray<TSESTree.Node>): boolean =>
  first !== undefined && (rest.length === 0 || !/%[sdifjoOc]/.test(script.textOf(first)))

/** Only a whole statement is rewritten: elsewhere the call's value is used, and `yield*` binds differently. */
const effectLogFor = (script: Script, node: TSESTree.MemberExpression): string | undefined => {
  const call = callOf(node)
  const logger = effectLoggers.get(propertyNameOf(node))
  if (!logger || call?.parent.type !== "ExpressionStatement" || call.range[0] !== node.range[0]) return undefined
  if (!readsTheSame(script, call.arguments) || !enclosingGenerator(script, call)) return undefined
  const effect = localNameOf(script, "Effect", call)
  return effect === undefined ? undefined : `yield* ${effect}.${logger}`
}

const generator = (statement: string): string =>
  `import { Effect } from "effect"\n\nconst sync = Effect.gen(function* () {\n  ${statement}\n})`

export const noConsole: Rule = defineRule({
  id: "no-console",
  summary: "A use of the global `console`, unless a test only spies on it.",
  rationale: "Console output goes around the project's logger, with its levels, context and redaction.",
  options: Schema.Struct({ allow: listOption("Methods that may be used, such as `error`.") }),
  wordings: () => [
    {
      bans: phrase`
        console\.(logs?|\*)(\(\))?
        console(?!\.?\w|"| (output|errors?|warnings?|fences?|panel))( (logs?|logging|statements|calls|methods))?
      `,
      unless: /\bConsole\.log\b(?!.*\bconsole)|\bonly after\b/,
      options: ({ sentence }) => {
        const [, urged = ""] =
          /\b(?:use|only|except)(?<!(?:not|never|n't) use) (console\.(?!log).*)/i.exec(sentence) ?? []
        const allow = urged.match(/(?<=console\.|\/)(?:error|warn|info|debug)\b/g)
        return allow ? { allow } : {}
      },
      samples: [
        "Log through the logger rather than `console.log`.",
        ["No `console.log`; use `console.error`.", { allow: ["error"] }]
      ]
    },
    {
      says: phrase`effect\.log\*? ~ (logging|diagnostics|logs)`,
      implied: true,
      soft: true,
      samples: ["Use `Effect.log*` for diagnostics."]
    },
    {
      says: phrase`(?<=\b(use|via|through) (\S+ ){0,3})(logger|structured logging)`,
      hint: true,
      samples: ["Use the shared logger."]
    },
    {
      shows: /\bconsole\.log\(/,
      about: phrase`logs?|logging|logger|console`,
      samples: ["## Logging\n\n```ts\n// Bad\nconsole.log(x)\n// Good\nlog.info(x)\n```"]
    }
  ],
  examples: {
    valid: [
      "const greet = (console: Printer) => console.log(welcome)",
      { code: "console.error(cause)", options: { allow: ["error"] } }
    ],
    invalid: [
      "console.log(user)",
      { code: "globalThis.console.log(user)", at: "globalThis.console.log" },
      { code: generator('console.warn("retrying")'), fixed: generator('yield* Effect.logWarning("retrying")') }
    ]
  },
  trigger: /\bconsole\b/,
  local: { alongWith: /\bconsole\b/ },
  twins: ["no-console", "noConsole", "noConsoleLog"],
  inComponents: true,
  syntax: ({ file, options, report, script }) => ({
    MemberExpression: (node) => {
      if (!/\bconsole$/.test(script.textOf(node.object).slice(-9)) || globalNameOf(script, node.object) !== "console")
        return
      const method = propertyNameOf(node)
      if (method !== undefined && options.allow.includes(method)) return
      if (!callOf(node) && isTestPath(file.path)) return
      const replacement = effectLogFor(script, node)
      const advice = importsEffect(script)
        ? `Use \`${replacement ?? `Effect.${effectLoggers.get(method) ?? "log"}`}\`.`
        : "Use the project's logger, or remove it."
      report({
        message: `\`console${method === undefined ? "" : `.${method}`}\` writes straight to the console. ${advice}`,
        at: node,
        edits: replacement === undefined ? undefined : [replace(node, replacement)]
      })
    }
  })
})
