import type { TSESTree } from "@typescript-eslint/types"
import type { ChangedFile } from "../domain/change.ts"
import type { Observation } from "../domain/finding.ts"
import { normalise } from "../domain/identity.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import { type Problem, type Repository, spanOf } from "../rules/rule.ts"
import { inScope } from "../source/globs.ts"
import { isScript, languageOf } from "../source/language.ts"
import { fixOf, locate } from "../source/locate.ts"
import type { SourceFile } from "../source/source-file.ts"
import { isSuppressed, suppressionsOf } from "../source/suppressions.ts"

export interface Sighting {
  readonly observation: Observation
  /** The start of the normalised text at fault, by which the same fault is known in the base. */
  readonly fault: string
}

export interface Inspection {
  readonly sightings: ReadonlyArray<Sighting>
  /** Why the rules that need a syntax tree could not run. */
  readonly unparsed: string | undefined
}

export const readsFile = ({ rule, setting }: ActiveRule, path: string): boolean => {
  if (!rule.text && !(rule.syntax && isScript(languageOf(path)))) return false
  return (rule.appliesTo?.(path) ?? languageOf(path) !== undefined) && inScope(setting, path)
}

export const observe = (
  { setting }: ActiveRule,
  problem: Problem,
  path: string | undefined,
  file: SourceFile | undefined
): Observation => ({
  rule: setting.id,
  severity: setting.severity,
  message: problem.message,
  path,
  ...(file && problem.at && locate(file, spanOf(problem.at))),
  detail: problem.detail,
  draft: problem.draft,
  source: setting.source,
  fix: file && fixOf(file, problem.edits ?? [])
})

/** Two settings of one rule may cover the same file. The more severe one speaks. */
export const distinct = <A>(items: ReadonlyArray<A>, observationOf: (item: A) => Observation): Array<A> => {
  const kept = new Map<string, A>()
  for (const item of items) {
    const { column, endColumn, line, message, path, rule } = observationOf(item)
    const key = [rule, path, line, column, endColumn, message].join("\0")
    const earlier = kept.get(key)
    if (!earlier || observationOf(earlier).severity !== "error") kept.set(key, item)
  }
  return [...kept.values()]
}

type Handler = (node: TSESTree.Node) => void

/** Runs rules on one file, with one parse and one pass over its nodes for all of them. */
export const inspectFile = (
  file: SourceFile,
  rules: ReadonlyArray<ActiveRule>,
  repository: Repository,
  changed?: ChangedFile
): Inspection => {
  const sightings: Array<Sighting> = []
  const handlers = new Map<string, Array<Handler>>()
  let unparsed: string | undefined
  for (const active of rules) {
    if (active.rule.trigger?.test(file.text) === false) continue
    const report = (problem: Problem): void => {
      const span = problem.at && spanOf(problem.at)
      const fault = span
        ? file.text.slice(span.start, Math.min(span.end, span.start + 200)).split("\n", 1)[0]
        : undefined
      sightings.push({
        observation: observe(active, problem, file.path, file),
        fault: normalise(problem.fault ?? fault ?? problem.message)
      })
    }
    const context = { options: active.options, file, repository, changed, report }
    active.rule.text?.(context)
    const parsed = active.rule.syntax && file.parsed
    if (!parsed) continue
    if ("failure" in parsed) unparsed = parsed.failure
    else {
      for (const [type, handler] of Object.entries(active.rule.syntax?.({ ...context, script: parsed }) ?? {})) {
        handlers.set(type, [...(handlers.get(type) ?? []), handler as Handler])
      }
    }
  }
  if (handlers.size > 0) {
    const forEvery = handlers.get("*")
    for (const node of file.script?.nodes ?? []) {
      handlers.get(node.type)?.forEach((handler) => handler(node))
      forEvery?.forEach((handler) => handler(node))
    }
  }
  const suppressions = sightings.length > 0 ? suppressionsOf(file) : []
  const standing = sightings.filter(
    ({ observation }) => !isSuppressed(suppressions, observation.rule, observation.line)
  )
  return { sightings: distinct(standing, ({ observation }) => observation), unparsed }
}
