import type { ChangedFile } from "../../domain/change.ts"
import type { PushedFile } from "../../domain/pull-request.ts"
import { hasGeneratedNotice } from "../../source/provenance.ts"
import { add, addedLinesOf, isCompound, removedLinesOf, type Tally, tokensOf } from "../code-words.ts"
import { type Role, roleOf } from "../file-roles.ts"
import { type Line, linesOfDiff, linesOfFile, shapeOf } from "./lines.ts"

export interface Place {
  readonly path: string
  readonly line?: number | undefined
}

/** One run of lines that the branch has replaced since the description was written. */
export interface Edit {
  readonly lost: ReadonlyArray<Line>
  readonly gained: ReadonlyArray<Line>
  /** Where it is in the head. Absent when its file is gone. */
  readonly place: Place | undefined
}

/** One file as it was described and as it is now. */
export interface Versions {
  readonly path: string
  readonly role: Role
  readonly before: ReadonlyArray<Line>
  readonly after: ReadonlyArray<Line>
  readonly edits: ReadonlyArray<Edit>
}

/** What the branch has done since the description was written. */
export interface Push {
  readonly then: ReadonlyArray<ChangedFile>
  readonly now: ReadonlyArray<ChangedFile>
  readonly files: ReadonlyArray<Versions>
  /** The files that a description speaks of, which tests and documents are not. */
  readonly sources: ReadonlyArray<Versions>
  /** The edits to those, less the lines that only moved. */
  readonly edits: ReadonlyArray<Edit>
  /** The code that the change adds to such files now. */
  readonly held: ReadonlyArray<Line>
  /** The described change wrote this lost line, or uses the constant on it. The loss of any other may have been foretold. */
  readonly wasDescribed: (line: Line) => boolean
}

type Lookup = (path: string) => ChangedFile | undefined

const lookupIn = (files: ReadonlyArray<ChangedFile>): Lookup => {
  const byPath = new Map(files.flatMap((file) => [[file.oldPath, file] as const, [file.path, file] as const]))
  return (path) => byPath.get(path)
}

const versionsOf = ({ file, ...texts }: PushedFile, then: Lookup, now: Lookup): Versions => {
  const [before, after] = [linesOfFile(file.oldPath, texts.before), linesOfFile(file.path, texts.after)]
  const [described, current] = [then(file.oldPath), now(file.path)]
  // A line that neither diff accounts for came from the base, in a merge or a rebase.
  const own = (adds: ChangedFile | undefined, removes: ChangedFile | undefined): ((line: Line) => boolean) => {
    const texts = new Set([adds ? addedLinesOf(adds) : [], removes ? removedLinesOf(removes) : []].flat())
    return ({ code, text }) => code !== "" && texts.has(text)
  }
  const [isLost, isGained] = [own(described, current), own(current, described)]
  const edits = file.hunks.map(({ added, newStart, oldStart, removed }) => ({
    lost: before.slice(oldStart - 1, oldStart - 1 + removed.length).filter(isLost),
    gained: after.slice(newStart - 1, newStart - 1 + added.length).filter(isGained),
    place:
      file.status === "deleted"
        ? undefined
        : { path: file.path, line: Math.max(1, Math.min(newStart, after.length - 1)) }
  }))
  const shapeOfAll = (lines: ReadonlyArray<Line>): string =>
    lines.map(({ code }) => shapeOf(code).replaceAll(",", "")).join("")
  return {
    path: file.path,
    role: roleOf(file.path),
    before,
    after,
    edits: edits.filter(({ gained, lost }) => shapeOfAll(lost) !== shapeOfAll(gained))
  }
}

const withoutMoves = (edits: ReadonlyArray<Edit>): Array<Edit> => {
  const keeping = (other: "lost" | "gained"): ((line: Line) => boolean) => {
    const counts: Tally = new Map()
    for (const { code } of edits.flatMap((edit) => edit[other])) add(counts, shapeOf(code), 1)
    return ({ code, isTest }) => {
      add(counts, shapeOf(code), -1)
      return !isTest && (counts.get(shapeOf(code)) ?? 0) < 0
    }
  }
  const [isLost, isGained] = [keeping("gained"), keeping("lost")]
  return edits
    .map(({ gained, lost, place }) => ({ lost: lost.filter(isLost), gained: gained.filter(isGained), place }))
    .filter(({ gained, lost }) => lost.length + gained.length > 0)
}

/** `then` and `now` are the two diffs, less the files that nobody wrote. */
export const pushOf = (
  pushed: ReadonlyArray<PushedFile>,
  then: ReadonlyArray<ChangedFile>,
  now: ReadonlyArray<ChangedFile>
): Push => {
  const [described, current] = [lookupIn(then), lookupIn(now)]
  const files = pushed
    .filter(({ after, file }) => (described(file.oldPath) ?? current(file.path)) && !hasGeneratedNotice(after))
    .map((file) => versionsOf(file, described, current))
  const isAboutExamples = !then.some(({ path }) => roleOf(path) === "code")
  const isSource = ({ path }: { readonly path: string }): boolean =>
    roleOf(path) === "code" || (isAboutExamples && roleOf(path) === "example")
  const sources = files.filter(isSource)
  const edits = withoutMoves(sources.flatMap(({ edits }) => edits))
  const read = new Map(sources.map(({ after, path }) => [path, after]))
  const heldIn = (file: ChangedFile): Array<Line> =>
    linesOfDiff(file, "added").map((line) => read.get(file.path)?.[line.number - 1] ?? line)
  const held = edits.length > 0 ? now.filter(isSource).flatMap(heldIn) : []
  let used: ReadonlySet<string> | undefined
  const wasDescribed = ({ code, number, path }: Line): boolean => {
    const constant = /^(?:export |pub )?(?:const )?(\w+)(?:: [^=]+)? = [^=>(]+$/.exec(code)?.[1] ?? ""
    const hunks = described(path)?.hunks ?? []
    return (
      hunks.some(({ added, newStart }) => newStart <= number && number < newStart + added.length) ||
      (isCompound(constant) &&
        (used ??= new Set(then.filter(isSource).flatMap(addedLinesOf).flatMap(tokensOf))).has(constant))
    )
  }
  return { then, now, files, sources, edits, wasDescribed, held: held.filter(({ isTest }) => !isTest) }
}

export const placeOf = ({ number, path }: Line): Place => ({ path, line: number })

/** The file of a line as it is now, without its tests. */
export const currentLinesOf = ({ sources }: Push, line: Line): Array<Line> =>
  sources.find(({ before }) => before === line.file)?.after.filter(({ code, isTest }) => code !== "" && !isTest) ?? []
