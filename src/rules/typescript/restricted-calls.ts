import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { nameOf } from "../../domain/paths.ts"
import { dottedNameOf, globalNameOf } from "../../source/script/dotted-name.ts"
import type { Script } from "../../source/script/script.ts"
import { listOption } from "../list-option.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

/** Listed by one of these names, the global is meant, and not a variable that shadows it. */
const wellKnownGlobals = new Set(
  `Array Bun Date Deno Function JSON Math Number Object Promise Reflect alert atob btoa confirm console crypto document eval
  fetch isNaN localStorage location parseFloat parseInt process prompt require sessionStorage setImmediate setInterval
  setTimeout window`.split(/\s+/)
)

/** The names by which a list may know a callee: as written, and as its module exports it. */
const namesOf = (script: Script, callee: TSESTree.Node): Array<string> => {
  const { members, root } = dottedNameOf(callee)
  if (root.type === "ThisExpression")
    return [["this", ...members].join("."), ...(members.length > 1 ? [members.join(".")] : [])]
  if (root.type !== "Identifier") return []
  const written = [root.name, ...members].join(".")
  const global = globalNameOf(script, callee)
  if (global !== undefined) return [written, global, `window.${global}`]
  const imported = script.importOf(root)
  if (!imported) return wellKnownGlobals.has(root.name) ? [] : [written]
  const module = imported.module.replace(/^node:/, "")
  const exported = [...imported.path.filter((name) => name !== "default"), ...members]
  const names = [
    written,
    exported.join("."),
    ...[nameOf(module), module.split("/", 1)[0]].map((owner) => [owner, ...exported].join("."))
  ]
  // `fetch` from the project's own client is the very thing that a ban on `fetch` asks for.
  return module === root.name ? names : names.filter((name) => !wellKnownGlobals.has(name))
}

const matches = (pattern: string, name: string): boolean =>
  pattern.endsWith("*") ? name.startsWith(pattern.slice(0, -1)) : name === pattern

export const restrictedCalls: Rule = defineRule({
  id: "restricted-calls",
  summary: "A call of a listed function, under whatever name it was imported.",
  rationale: "The repository has chosen another way to do this, and each direct call goes around it.",
  options: Schema.Struct({
    calls: listOption(
      "Functions such as `fetch`, `JSON.parse`, `Effect.run*` or `new Date`; `.forEach` is that method of anything."
    )
  }),
  addsUp: true,
  wordings: () => [
    {
      bans: phrase`(call(ing)?|use|using)(?= [\w.]+\(\)| eval\b)`,
      options: ({ after, listed }) => {
        const isCall = /^(?!console\.|require|import|Date\.now|Effect\.run)[\w.]+\(\)$|^eval$/
        const calls = listed.filter((name) => isCall.test(name)).map((name) => name.replace("()", ""))
        return calls.length > 0 && /^(?:$|[.;(-]|in |use |anywhere|except|outside)/.test(after) ? { calls } : undefined
      },
      local: true,
      samples: [["Never call `process.exit()` or `eval()`.", { calls: ["process.exit", "eval"] }]]
    }
  ],
  examples: {
    valid: [
      { code: "const load = (fetch: Fetcher) => fetch(url)", options: { calls: ["fetch"] } },
      { code: "client.fetch(url)", options: { calls: ["fetch"] } }
    ],
    invalid: [
      { code: "const settings = JSON.parse(text)", options: { calls: ["JSON.parse"] } },
      { code: 'import { execSync as run } from "node:child_process"\nrun(line)', options: { calls: ["execSync"] } }
    ]
  },
  inComponents: true,
  syntax: ({ options, report, script }) => {
    const entries = options.calls.map((call) => {
      const shown = call.trim().replace(/\(\)$/, "")
      const pattern = shown.replace(/^new /, "").replace(/^\*(?=\.)/, "")
      return { shown, pattern, isNew: shown.startsWith("new "), last: pattern.slice(pattern.lastIndexOf(".") + 1) }
    })
    const check = ({ callee, type }: TSESTree.CallExpression | TSESTree.NewExpression): void => {
      const { members, root } = dottedNameOf(callee)
      const own = root.type === "Identifier" ? [root.name, ...(script.imports.get(root.name)?.path ?? [])] : []
      const lastNames = members.length > 0 ? members.slice(-1) : own
      const entry = entries.find(({ isNew, last, pattern }) => {
        if ((isNew && type !== "NewExpression") || !lastNames.some((name) => matches(last, name))) return false
        return pattern.startsWith(".")
          ? `.${members.join(".")}`.endsWith(pattern)
          : namesOf(script, callee).some((name) => matches(pattern, name))
      })
      if (!entry) return
      report({
        message: `\`${entry.shown}\` may not be called here. Use what the repository allows instead.`,
        at: entry.pattern.startsWith(".") && callee.type === "MemberExpression" ? callee.property : callee
      })
    }
    return { CallExpression: check, NewExpression: check }
  }
})
