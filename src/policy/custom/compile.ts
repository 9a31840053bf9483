import * as Effect from "effect/Effect"
import { runExample } from "../../engine/run-example.ts"
import { defineRule, type Rule } from "../../rules/rule.ts"
import type { ConfigIssue } from "../config-issues.ts"
import { type CustomRule, type Matcher, matchers, matchersOf } from "../config-schema.ts"
import { authorshipCheck, pathCheck, removesCheck } from "./changes.ts"
import { type Check, compileRegex, type Declared } from "./matcher.ts"
import { patternCheck } from "./pattern.ts"
import { regexCheck } from "./regex.ts"
import { selectorCheck } from "./selector.ts"

const checkOf = async (declared: Declared, matcher: Matcher): Promise<Check> => {
  const { path = [], pattern = "", regex = "", removes = "", selector = "" } = declared
  switch (matcher) {
    case "selector":
      return selectorCheck(declared, selector)
    case "regex":
      return regexCheck(declared, regex)
    case "pattern":
      return patternCheck(declared, pattern)
    case "path":
      return pathCheck(declared, [path].flat())
    case "removes":
      return removesCheck(declared, removes)
    default:
      return authorshipCheck(declared, matcher, declared[matcher] ?? "")
  }
}

const onText: ReadonlyArray<Matcher> = ["selector", "regex", "pattern"]
const onFiles: ReadonlyArray<Matcher> = [...onText, "path", "removes"]

/** The matchers that each of these keys goes with. */
const partners: Partial<Record<keyof CustomRule, ReadonlyArray<Matcher>>> = {
  replacement: ["regex", "pattern"],
  required: matchers.filter((matcher) => matcher !== "removes"),
  when: onFiles,
  files: onFiles,
  except: onFiles
}

const misfitsOf = (declared: CustomRule, matcher: Matcher): Array<ConfigIssue> => [
  ...Object.entries(partners).flatMap(([key, allowed]) =>
    key in declared && !allowed.includes(matcher) ? [{ path: [key], message: `needs a ${allowed.join(" or a ")}` }] : []
  ),
  ...(declared.required && declared.replacement !== undefined
    ? [{ path: ["replacement"], message: "does not go with required, which has no match to replace" }]
    : []),
  ...(onText.includes(matcher) && declared.when?.every((status) => status === "removed")
    ? [{ path: ["when"], message: `cannot be only removed: a ${matcher} reads files that exist. Use path or removes` }]
    : [])
]

/** Examples that name no file are tried in both dialects, where angle brackets mean different things. */
const examplePaths = ["example.ts", "example.tsx"]

/** Only the plain examples of a selector or a regex. The others need the repository or ast-grep, and wait for `bylaws verify`. */
const exampleIssues = Effect.fnUntraced(function* (rule: Rule, declared: CustomRule) {
  const issues: Array<ConfigIssue> = []
  for (const kind of ["valid", "invalid"] as const) {
    for (const [index, code] of (declared[kind] ?? []).entries()) {
      if (typeof code !== "string") continue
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

const compiled = <A>(key: string, compile: () => Promise<A>): Effect.Effect<A, ReadonlyArray<ConfigIssue>> =>
  Effect.tryPromise({
    try: compile,
    catch: (error) => [
      { path: [key], message: `is not valid: ${error instanceof Error ? error.message : String(error)}` }
    ]
  })

/** Builds a rule from the config. The issues' paths start at the rule's entry. */
export const compileCustomRule: (declared: CustomRule) => Effect.Effect<Rule, ReadonlyArray<ConfigIssue>> =
  Effect.fnUntraced(function* (declared) {
    const { id, message, unless, when, why } = declared
    const [matcher, ...others] = matchersOf(declared)
    if (matcher === undefined || others.length > 0) {
      const message = `needs either a selector or a regex, or else exactly one of ${matchers.slice(2).join(", ")}`
      return yield* Effect.fail([{ path: [], message }])
    }
    let excuse: { readonly test: (text: string) => boolean } | undefined
    const isExcused = (text: string): boolean => excuse?.test(text) ?? false
    const [unlessResult, checkResult] = yield* Effect.all(
      [
        compiled("unless", async () => (excuse = unless === undefined ? undefined : await compileRegex(unless))),
        compiled(matcher, () => checkOf({ ...declared, isExcused }, matcher))
      ],
      { mode: "either" }
    )
    const faults = [
      ...misfitsOf(declared, matcher),
      ...[unlessResult, checkResult].flatMap((result) => (result._tag === "Left" ? result.left : []))
    ]
    if (faults.length > 0 || checkResult._tag === "Left") return yield* Effect.fail(faults)
    const codeOf = (examples: CustomRule["valid"] = []): Array<string | { code?: string; path?: string }> =>
      examples.map((example) =>
        typeof example === "string" ? example : { code: example.code ?? "", path: example.path }
      )
    const rule = defineRule({
      id,
      summary: message,
      rationale: why ?? "This is one of the repository's own rules.",
      examples: { valid: codeOf(declared.valid), invalid: codeOf(declared.invalid) },
      ...checkResult.right
    })
    const isCheckedNow = (matcher === "selector" || matcher === "regex") && when === undefined
    const issues = isCheckedNow ? yield* exampleIssues(rule, declared) : []
    return issues.length > 0 ? yield* Effect.fail(issues) : rule
  })
