import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Observation } from "../domain/finding.ts"
import { truncate } from "../domain/words.ts"
import type { Workspace } from "../git/layer.ts"
import type { Tree } from "../git/tree.ts"
import { excerptOf } from "../source/locate.ts"
import { SourceFile } from "../source/source-file.ts"
import { type Blame, introducedIn } from "./introduced.ts"
import type { Context } from "./job.ts"
import { fixInHead, type Position, positionInHead } from "./place.ts"
import type { Placed } from "./read-run.ts"
import type { PrintedDiagnostic } from "./readers/read-output.ts"

/** A finding with its position in the head. One that is `unwanted` stands in a file that is ignored or not audited. */
export interface Blamed extends Placed {
  readonly position: Position
  readonly blame: Blame | "unwanted"
}

const longestMessage = 1000
const longestDetail = 4000

const wordingOf = ({ detail, file, line, message }: PrintedDiagnostic, position: Position) => {
  const [first = "", ...more] = message.trim().split("\n")
  const isUnplaced = file !== undefined && (position.path === undefined || (line && !position.line))
  const place = isUnplaced ? ` (at ${file}${line ? `:${line}` : ""} in the checkout)` : ""
  const rest = detail ?? more.join("\n").trim()
  return { message: truncate(first, longestMessage) + place, ...(rest && { detail: truncate(rest, longestDetail) }) }
}

const sourcesOf = (tree: Tree, paths: ReadonlyArray<string | undefined>) =>
  Effect.map(
    tree.read(new Set(paths.filter((path) => path !== undefined))),
    (texts) =>
      new Map([...texts].map(([path, { text }]) => [path, text === undefined ? text : new SourceFile(path, text)]))
  )

/** Moves findings from the checkout to the head, and tells what the changed lines alone say of each. */
export const assignBlame: (
  check: string,
  findings: ReadonlyArray<Placed>,
  context: Context
) => Effect.Effect<Array<Blamed>, GitError, Workspace> = Effect.fnUntraced(function* (check, findings, context) {
  const { change, checkout, tree, wants } = context
  if (findings.length === 0) return []
  const drift = yield* checkout.drift
  const positioned = findings.map((found) => ({
    ...found,
    position: found.path === undefined ? {} : positionInHead(found.path, found.diagnostic, drift)
  }))
  const named = new Set(positioned.map(({ position }) => position.path))
  const changed = change?.files.filter(({ path }) => named.has(path)) ?? []
  const sources = yield* sourcesOf(
    tree,
    changed.map(({ path }) => path)
  )
  const judges = new Map(changed.map((file) => [file.path, introducedIn(file, sources.get(file.path))]))

  const blameOf = ({ diagnostic, isUntracked, path, paths, position }: Omit<Blamed, "blame">): Blamed["blame"] => {
    const isError = diagnostic.severity === "error"
    const isTypeError = isError && (check === "typecheck" || diagnostic.origin === "compiler")
    const inHead = path === undefined ? paths : position.path === undefined ? [] : [position.path]
    // An error whose file cannot be found may well be the change's.
    const isLost = diagnostic.file === undefined || (paths.length === 0 && isError && !isUntracked)
    if (!change) return isLost || inHead.some(wants) || (isTypeError && !position.path) ? "certain" : "unwanted"
    if (isLost) return "likely"
    // A file that only the merge has is the base branch's, and the change can still cause a finding in it.
    if (!isTypeError && !(inHead.length > 0 ? inHead : paths).some(wants)) return "unwanted"
    const isAmongChanged = path === undefined && change.files.some((file) => paths.includes(file.path))
    const byLines = judges.get(position.path ?? "")?.(diagnostic, position) ?? (isAmongChanged ? "likely" : "unlikely")
    return isTypeError && byLines === "unlikely" ? "likely" : byLines
  }
  return positioned.map((found) => ({ ...found, blame: blameOf(found) }))
})

/** `check` starts each rule's name. */
export const toObservations: (
  check: string,
  findings: ReadonlyArray<Blamed>,
  context: Context
) => Effect.Effect<Array<Observation>, GitError, Workspace> = Effect.fnUntraced(function* (check, findings, context) {
  if (findings.length === 0) return []
  const drift = yield* context.checkout.drift
  const sources = yield* sourcesOf(
    context.tree,
    findings.map(({ position }) => position.path)
  )
  return findings.map(({ diagnostic, path = "", position }) => {
    const source = sources.get(position.path ?? "")
    const fix = fixInHead(path, diagnostic.fix?.(), drift)
    return {
      rule: diagnostic.code ? `${check}/${truncate(diagnostic.code, 100)}` : check,
      severity: diagnostic.severity,
      ...wordingOf(diagnostic, position),
      ...position,
      ...(source && position.line && { excerpt: excerptOf(source, position.line, position.endLine) }),
      ...(fix &&
        source &&
        fix.endLine <= source.lineCount &&
        source.lines(fix.line, fix.endLine) === fix.replaces && { fix })
    }
  })
})
