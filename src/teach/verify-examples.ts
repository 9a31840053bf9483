import * as Effect from "effect/Effect"
import type { Observation } from "../domain/finding.ts"
import { runExample } from "../engine/run-example.ts"
import type { ConfigExample } from "../policy/config-schema.ts"
import type { Example } from "../rules/rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { applyFixes, hasFix, mergeFixes } from "../source/fixes.ts"
import { inScope } from "../source/globs.ts"
import { hasScript, isScript, languageOf } from "../source/language.ts"
import { parsersFor } from "../source/parsers.ts"
import { SourceFile } from "../source/source-file.ts"
import { grammarOf } from "../source/trees/grammar.ts"
import { loadSearcher } from "../source/trees/search.ts"
import { type Entry, faultAt, type Remark } from "./entries.ts"

/** Code that no rule is likely to be about, to stand before an example. */
const preambleOf = (path: string, code: string): string => {
  const language = languageOf(path)
  if (isScript(language)) return "{\n}\n\n"
  if (language === "python") return "pass\n\n"
  if (language === "rust" && !code.includes("#![")) return "const _: () = ();\n\n"
  return language === "go" && !/^package /m.test(code) ? "package example\n\n" : "\n\n"
}

/** The change in which the rule meets the example's code. */
const changeOf = ({ matcher, rule, setting: { options }, when }: Entry, path: string, code: string): Example => {
  const own = matcher ? {} : { options }
  const status = when?.[0] ?? (rule.id === "protected-files" ? "modified" : "added")
  if (status === "removed") return { ...own, path, base: { [path]: code } }
  if (matcher === "removes") return { ...own, path, code: "\n\n", base: { [path]: `${code}\n` } }
  return { ...own, path, code, base: status === "modified" ? { [path]: code === "" ? "\n" : "" } : {} }
}

const doesParse = async (path: string, text: string): Promise<boolean> => {
  if (hasScript(languageOf(path))) return new SourceFile(path, text, await parsersFor([path])).script !== undefined
  const grammar = grammarOf(path)
  return !grammar || (await loadSearcher(grammar)).find(text, { kind: "ERROR" }).length === 0
}

const fixFaultOf = Effect.fnUntraced(function* (
  entry: Entry,
  path: string,
  code: string,
  findings: ReadonlyArray<Observation>,
  tree: FileStore
) {
  const fixes = findings.filter(hasFix)
  if (fixes.length === 0) return undefined
  const fixed = applyFixes(code, mergeFixes(fixes)).text
  const breaks = yield* Effect.promise(async () => (await doesParse(path, code)) && !(await doesParse(path, fixed)))
  if (breaks)
    return `is fixed to ${JSON.stringify(fixed)}, which does not parse. Correct the replacement, or remove it.`
  const { observations } = yield* runExample(entry.rule, changeOf(entry, path, fixed), tree)
  return observations.length > 0
    ? `is fixed to ${JSON.stringify(fixed)}, which the rule flags again. Correct the replacement, or narrow the rule.`
    : undefined
})

const verdictFault = (isValid: boolean, findings: ReadonlyArray<Observation>, place = ""): string | undefined => {
  if (isValid === (findings.length === 0)) return undefined
  return isValid
    ? `is meant to be valid, but the rule flags it${place}. Narrow the rule, or add \`unless\`.`
    : `is meant to be invalid, but the rule passes it${place}. ${place ? "Do not tie the rule to the start of the file." : "Widen the rule, or correct the example."}`
}

/** A plain example stands in the first file that the rule reads. */
const usualPathOf = ({ rule, setting }: Entry, tree: FileStore): string | undefined =>
  ["example.ts", ...tree.entries.keys()].find(
    (path) => inScope(setting, path) && (rule.syntax ? isScript(languageOf(path)) : (rule.appliesTo?.(path) ?? true))
  )

const faultOf = Effect.fnUntraced(function* (entry: Entry, example: ConfigExample, isValid: boolean, tree: FileStore) {
  const { matcher, required, rule, setting } = entry
  if (rule.judges) {
    const text = typeof example === "string" ? example : (example.code ?? "")
    const written = rule.judges === "title" ? { pullRequest: { title: text } } : { [rule.judges]: text }
    return verdictFault(
      isValid,
      (yield* runExample(rule, { ...written, ...(!matcher && { options: setting.options }) })).observations
    )
  }
  const plain =
    matcher === "path" ? { path: String(example) } : { path: usualPathOf(entry, tree), code: String(example) }
  const { code = "", path }: { path?: string | undefined; code?: string | undefined } =
    typeof example === "string" ? plain : example
  if (path === undefined) return "has no path, and no file is in the rule's scope. Write it as { path, code }."
  if (!inScope(setting, path))
    return `is at ${path}, which is outside the rule's scope, so it shows nothing. Move it inside \`files\` and out of \`except\`.`

  const { observations, skipped } = yield* runExample(rule, changeOf(entry, path, code), tree)
  if (skipped[0] && !rule.change) return `cannot be checked: ${skipped[0].reason}. Correct the example or the rule.`
  const fault = verdictFault(isValid, observations) ?? (yield* fixFaultOf(entry, path, code, observations, tree))
  // What a file must start with is rightly tied to its start.
  if (fault !== undefined || required || matcher === "path" || /^(?:#!|["']use \w+["'])/.test(code)) return fault
  const later = yield* runExample(rule, changeOf(entry, path, preambleOf(path, code) + code), tree)
  return verdictFault(isValid, later.observations, " after other code")
})

/** Runs each example at the start of a file and after other code, among the repository's own files. */
export const verifyExamples: (entry: Entry, tree: FileStore) => Effect.Effect<Array<Remark>> = Effect.fnUntraced(
  function* (entry, tree) {
    const remarks: Array<Remark> = []
    for (const kind of ["valid", "invalid"] as const) {
      if (entry.matcher && entry.setting.from && entry[kind].length === 0)
        remarks.push(
          faultAt(entry, [], `has no ${kind} example. Add one under \`${kind}\`, at a path inside its scope.`)
        )
      for (const [index, example] of entry[kind].entries()) {
        const fault = yield* faultOf(entry, example, kind === "valid", tree)
        if (fault !== undefined) remarks.push(faultAt(entry, [kind, index], `${kind}[${index}] ${fault}`))
      }
    }
    return remarks
  }
)
