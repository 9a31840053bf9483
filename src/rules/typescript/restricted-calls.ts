import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { nameOf } from "../../domain/paths.ts"
import { dottedNameOf, globalNameOf } from "../../source/script/dotted-name.ts"
import type { Script } from "../../source/script/script.ts"
import { adviceFor, definesReplacement, replacementOption } from "../general/replacement.ts"
import { listOption } from "../list-option.ts"
import { escapeRegex, findIn, isInTestModule, prepareTree } from "../other-languages.ts"
import { defineRule, type Rule } from "../rule.ts"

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
  summary:
    "A call of a listed function, in TypeScript and JavaScript under whatever name it was imported, and in Python, Go and Rust as written.",
  rationale: "The repository has chosen another way to do this, and each direct call goes around it.",
  options: Schema.Struct({
    calls: listOption(
      "Functions such as `fetch`, `JSON.parse`, `Effect.run*` or `new Date`; `.forEach` is that method of anything, and `dbg!` a Rust macro."
    ),
    replacement: replacementOption
  }),
  addsUp: true,
  examples: {
    valid: [
      { code: "const load = (fetch: Fetcher) => fetch(url)", options: { calls: ["fetch"] } },
      { code: "client.fetch(url)", options: { calls: ["fetch"] } }
    ],
    invalid: [
      { code: "const settings = JSON.parse(text)", options: { calls: ["JSON.parse"] } },
      { code: 'import { execSync as run } from "node:child_process"\nrun(line)', options: { calls: ["execSync"] } },
      { path: "cart.py", code: "print(total)  # print(rows)", options: { calls: ["print"] }, at: "print" },
      {
        path: "cart.rs",
        code: "fn f() { rows.first().unwrap(); }",
        options: { calls: [".unwrap"] },
        at: "rows.first().unwrap"
      }
    ]
  },
  inComponents: true,
  mayMatch: (text, { calls }) =>
    calls.some((call) => text.includes(/\w+(?=\W*$)/.exec(call)?.[0] ?? "") || call.includes("*")),
  prepare: prepareTree,
  text: ({ file, options: { calls, replacement }, report }) => {
    const names = calls.map((call) => call.trim().replace(/!?(?:\(\))?$/, ""))
    const regex = names
      .map((name) => `${name.startsWith(".") ? "" : "^"}${escapeRegex(name).replace(/\\\*$/, "\\w*")}$`)
      .join("|")
    const callOf = (kind: string, field = "function") => ({ kind, has: { field, regex, pattern: "$NAME" } })
    const patterns = {
      python: callOf("call"),
      go: callOf("call_expression"),
      rust: { any: [callOf("call_expression"), callOf("macro_invocation", "macro")] }
    }
    for (const { captures, start } of definesReplacement(file, replacement) ? [] : findIn(file, patterns, ["NAME"])) {
      const at = captures.get("NAME")
      const name = at && /[\w:.]*$/.exec(file.text.slice(at.start, at.end))?.[0]
      if (at && !isInTestModule(file, start))
        report({ message: `\`${name}\` may not be called here. ${adviceFor(replacement)}`, at })
    }
  },
  syntax: ({ file, options, report, script }) => {
    if (definesReplacement(file, options.replacement)) return undefined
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
        // A bare name other than a global's may be a method too, as `findUnique()` is.
        if (options.replacement !== undefined && /^[a-z]+[A-Z]\w*$/.test(pattern) && !wellKnownGlobals.has(pattern))
          return true
        return pattern.startsWith(".")
          ? `.${members.join(".")}`.endsWith(pattern)
          : namesOf(script, callee).some((name) => matches(pattern, name))
      })
      if (!entry) return
      report({
        message: `\`${entry.shown}\` may not be called here. ${adviceFor(options.replacement)}`,
        at: entry.pattern.startsWith(".") && callee.type === "MemberExpression" ? callee.property : callee
      })
    }
    return { CallExpression: check, NewExpression: check }
  }
})
