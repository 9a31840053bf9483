import type { TSESTree } from "@typescript-eslint/types"
import type { ChangedFile } from "../domain/change.ts"
import type { Observation } from "../domain/finding.ts"
import { append } from "../domain/groups.ts"
import { normalise } from "../domain/identity.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import { unusedSuppression } from "../rules/files/unused-suppression.ts"
import { type FileContext, type Problem, type Repository, type Rule, spanOf, type Visitor } from "../rules/rule.ts"
import { fixOf, locate } from "../source/locate.ts"
import { parsersFor } from "../source/parsers.ts"
import type { Script } from "../source/script/script.ts"
import { SourceFile } from "../source/source-file.ts"
import type { Span } from "../text/span.ts"
import type { Focus } from "./assignment.ts"
import { type Before, suppressorOf } from "./exemptions.ts"
import { type RulesInForce, unusedSuppressionsIn } from "./unused-suppressions.ts"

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

export const observe = (
  { setting }: ActiveRule,
  problem: Problem,
  path: string | undefined,
  file: SourceFile | undefined
): Observation => ({
  rule: setting.id,
  severity: setting.severity,
  message: setting.message ?? problem.message,
  path,
  ...(file && problem.at && locate(file, spanOf(problem.at))),
  detail: problem.detail,
  draft: problem.draft,
  source: setting.source,
  fix: file && fixOf(file, problem.edits ?? [])
})

/** Two settings of one rule may cover the same file. The first is kept, unless a later one has the higher severity. */
export const distinct = <A>(items: ReadonlyArray<A>, observationOf: (item: A) => Observation): Array<A> => {
  const kept = new Map<string, A>()
  for (const item of items) {
    const { column, endColumn, line, message, path, rule, severity } = observationOf(item)
    const key = [rule, path, line, column, endColumn, message].join("\0")
    const earlier = kept.get(key)
    if (!earlier || (severity === "error" && observationOf(earlier).severity !== "error")) kept.set(key, item)
  }
  return [...kept.values()]
}

export interface Surroundings {
  readonly repository: Repository
  readonly changed?: ChangedFile | undefined
  /** Absent where the whole file is judged. */
  readonly focus?: Focus | undefined
  readonly before?: Before | undefined
  /** Without it, the ids in suppression comments are not checked. */
  readonly inForce?: RulesInForce | undefined
}

type Found = Sighting & { readonly rule: Rule }

const foundOf = (active: ActiveRule, problem: Problem, file: SourceFile): Found => {
  const span = problem.at && spanOf(problem.at)
  const words = span && file.text.slice(span.start, Math.min(span.end, span.start + 200)).split("\n", 1)[0]
  const fault = normalise(problem.fault ?? words ?? problem.message)
  return { rule: active.rule, fault, observation: observe(active, problem, file.path, file) }
}

const lineTouches = (focus: Focus, file: SourceFile, ...offsets: ReadonlyArray<number>): boolean =>
  offsets.some((offset) => focus(file.positionAt(offset).line))

/** Parses the whole file, unless every rule needs only some statements. */
const parseFor = (
  file: SourceFile,
  active: ReadonlyArray<ActiveRule>,
  isInFocus: (span: Span) => boolean
): SourceFile["parsed"] => {
  const rules = active.map(({ rule }) => rule)
  if (!rules.every(({ local, withinStatement }) => local ?? withinStatement)) return file.parsed
  const companions = rules.flatMap(({ local }) => (typeof local === "object" ? [local.alongWith] : []))
  const unfocused = active.filter(({ rule }) => !rule.local)
  return file.parsedWhere(
    (span, mentions) =>
      companions.some(mentions) ||
      (isInFocus(span) ? active : unfocused).some(
        ({ options, rule: { mayMatch, trigger } }) =>
          (!trigger || mentions(trigger)) && mayMatch?.(file.text.slice(span.start, span.end + 1), options) !== false
      )
  )
}

type Handler = (node: TSESTree.Node) => void

const walk = ({ nodes }: Script, visitors: ReadonlyArray<Visitor | undefined>): void => {
  const handlers = new Map<string, Array<Handler>>()
  for (const [type, handler] of visitors.flatMap((visitor) => Object.entries(visitor ?? {}))) {
    append(handlers, type, handler as Handler)
  }
  const forEvery = handlers.get("*")
  for (const node of nodes) {
    const own = handlers.get(node.type)
    if (own) for (const handler of own) handler(node)
    if (forEvery) for (const handler of forEvery) handler(node)
  }
}

const withoutSuppressed = (
  file: SourceFile,
  found: ReadonlyArray<Found>,
  before: Before | undefined
): Array<Sighting> => {
  if (found.length === 0) return []
  const unlessSuppressed = suppressorOf(file, before)
  return found.flatMap(({ fault, observation: all, rule }) => {
    const observation = unlessSuppressed(rule, all)
    return observation ? [{ fault, observation }] : []
  })
}

/** Names the rule that threw, since it may be one of the repository's own. */
const blamed = <A>({ rule }: ActiveRule, run: () => A): A => {
  try {
    return run()
  } catch (error) {
    throw failureOf(rule, error)
  }
}

const failureOf = ({ id }: Rule, cause: unknown): Error =>
  new Error(`${id}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause })

/** One parse and one pass over the nodes serve all the rules. */
const inspect = (
  file: SourceFile,
  rules: ReadonlyArray<ActiveRule>,
  { changed, focus, repository }: Surroundings
): { readonly found: Array<Found>; readonly unparsed: string | undefined } => {
  const found: Array<Found> = []
  const isInFocus = ({ end, start }: Span): boolean =>
    !focus || focus(file.positionAt(start).line, file.positionAt(end).line, true)
  const contextOf = (active: ActiveRule): FileContext<unknown> => {
    const { options, rule } = active
    const report = (problem: Problem): void => {
      const span = problem.at && spanOf(problem.at)
      if (
        focus &&
        span &&
        rule.local &&
        !(rule.local === "node" ? isInFocus(span) : lineTouches(focus, file, span.start, span.end))
      )
        return
      found.push(foundOf(active, problem, file))
    }
    return { options, file, repository, changed, isInFocus, report }
  }

  for (const active of rules) blamed(active, () => active.rule.text?.(contextOf(active)))
  const onSyntax = rules.filter(({ rule }) => rule.syntax)
  const script = onSyntax.length > 0 ? parseFor(file, onSyntax, isInFocus) : undefined
  if (script && !("failure" in script))
    walk(
      script,
      onSyntax.map((active) => blamed(active, () => active.rule.syntax?.({ ...contextOf(active), script })))
    )
  return { found, unparsed: script && "failure" in script ? script.failure : undefined }
}

/** Loads only what the rules that may have a finding need. */
const runOn = async (path: string, text: string, assigned: ReadonlyArray<ActiveRule>, surroundings: Surroundings) => {
  const rules = assigned.filter(
    ({ options, rule }) => rule.trigger?.test(text) !== false && rule.mayMatch?.(text, options) !== false
  )
  const file = new SourceFile(path, text, await parsersFor(rules.some(({ rule }) => rule.syntax) ? [path] : []))
  for (const { options, rule } of rules)
    await rule.prepare?.(file, options).catch((error: unknown) => Promise.reject(failureOf(rule, error)))
  return { file, rules, ...inspect(file, rules, surroundings) }
}

/** Runs rules on one file. It rejects if a rule fails. */
export const inspectFile = async (
  path: string,
  text: string,
  assigned: ReadonlyArray<ActiveRule>,
  surroundings: Surroundings
): Promise<Inspection> => {
  const { before, changed, inForce, repository } = surroundings
  const { file, found, rules, unparsed } = await runOn(path, text, assigned, surroundings)
  // Some findings show only in a change and some only in an audit, and a suppression may be there for either.
  const findAll = async (named: ReadonlyArray<ActiveRule>) => {
    const views = changed ? [undefined, changed] : [undefined]
    const runs = await Promise.all(views.map((view) => runOn(path, text, named, { repository, changed: view })))
    if (runs.some((run) => run.unparsed !== undefined)) return undefined
    return runs.flatMap((run) => run.found.map(({ observation }) => observation))
  }
  for (const active of rules) {
    if (!inForce || active.rule !== unusedSuppression) continue
    for (const problem of await unusedSuppressionsIn(file, inForce, findAll)) found.push(foundOf(active, problem, file))
  }
  return { sightings: distinct(withoutSuppressed(file, found, before), ({ observation }) => observation), unparsed }
}
