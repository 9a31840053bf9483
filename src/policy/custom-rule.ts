import * as Effect from "effect/Effect"
import { runExample } from "../engine/run-example.ts"
import { defineRule, replace, type Rule } from "../rules/rule.ts"
import type { ConfigIssue } from "./config-issues.ts"
import type { CustomRule } from "./config-schema.ts"

type Check = Pick<Rule, "syntax" | "text" | "appliesTo">

const selectorCheck = async ({ message }: CustomRule, selector: string): Promise<Check> => {
  const [{ default: esquery }, { visitorKeys }] = await Promise.all([
    import("esquery"),
    import("@typescript-eslint/visitor-keys")
  ])
  const query = esquery.parse(selector)
  type EsNode = Parameters<typeof esquery.matches>[0]
  const options = { visitorKeys } as Parameters<typeof esquery.matches>[3]
  return {
    syntax: ({ report }) => ({
      "*": (node) => {
        const ancestors: Array<EsNode> = []
        for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent as EsNode)
        if (esquery.matches(node as EsNode, query, ancestors, options)) report({ message, at: node })
      }
    })
  }
}

/** RE2 matches in linear time, so no expression in a pull request can hang the run. */
const regexCheck = async ({ message, replacement }: CustomRule, regex: string): Promise<Check> => {
  const { RE2JS } = await import("re2js")
  const pattern = RE2JS.compile(regex, RE2JS.MULTILINE)
  const groups = [...(replacement ?? "").matchAll(/\$(?:\$|(\d))/g)].map(([, group]) => Number(group ?? 0))
  if (groups.some((group) => group > pattern.groupCount()))
    throw new Error("the replacement names a group that it does not have")
  return {
    appliesTo: (path) => !/(?:^|\/)bylaws\.ya?ml$/.test(path),
    text: ({ file, report }) => {
      const matcher = pattern.matcher(file.text)
      while (matcher.find()) {
        const at = { start: matcher.start(), end: matcher.end() }
        const text = replacement?.replace(/\$([$&\d])/g, (_, name: string) =>
          name === "$" ? "$" : (matcher.group(Number(name) || 0) ?? "")
        )
        if (at.end > at.start) report({ message, at, edits: text === undefined ? undefined : [replace(at, text)] })
      }
    }
  }
}

/** Examples name no file, and angle brackets mean different things in the two dialects. */
const examplePaths = ["example.ts", "example.tsx"]

const exampleIssues = Effect.fnUntraced(function* (rule: Rule, declared: CustomRule) {
  const issues: Array<ConfigIssue> = []
  for (const kind of ["valid", "invalid"] as const) {
    for (const [index, code] of (declared[kind] ?? []).entries()) {
      const results = yield* Effect.forEach(examplePaths, (path) => runExample(rule, { code, path }))
      const result = results.find(({ skipped }) => skipped.length === 0)
      const path = [kind, index]
      if (!result) issues.push({ path, message: `cannot be checked: ${results[0]?.skipped[0]?.reason}` })
      else if (kind === "valid" && result.observations.length > 0)
        issues.push({ path, message: "is meant to be valid, but the rule flags it" })
      else if (kind === "invalid" && result.observations.length === 0)
        issues.push({ path, message: "is meant to be invalid, but the rule passes it" })
    }
  }
  return issues
})

/** Builds a rule from the config and holds it to its own examples. The issues' paths start at the rule's entry. */
export const compileCustomRule: (declared: CustomRule) => Effect.Effect<Rule, ReadonlyArray<ConfigIssue>> =
  Effect.fnUntraced(function* (declared) {
    const { id, message, regex, replacement, selector, why } = declared
    if ((selector === undefined) === (regex === undefined))
      return yield* Effect.fail([{ path: [], message: "needs either a selector or a regex" }])
    if (replacement !== undefined && regex === undefined)
      return yield* Effect.fail([{ path: ["replacement"], message: "needs a regex" }])
    const check = yield* Effect.tryPromise({
      try: () => (selector === undefined ? regexCheck(declared, regex ?? "") : selectorCheck(declared, selector)),
      catch: (error) => [
        {
          path: [selector === undefined ? "regex" : "selector"],
          message: `is not valid: ${error instanceof Error ? error.message : String(error)}`
        }
      ]
    })
    const examples = { valid: declared.valid ?? [], invalid: declared.invalid ?? [] }
    const rule = defineRule({
      id,
      summary: message,
      rationale: why ?? "This is one of the repository's own rules.",
      examples,
      ...check
    })
    const issues = yield* exampleIssues(rule, declared)
    return issues.length > 0 ? yield* Effect.fail(issues) : rule
  })
