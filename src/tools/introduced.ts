import type { ChangedFile } from "../domain/change.ts"
import type { SourceFile } from "../source/source-file.ts"
import type { Position } from "./place.ts"
import type { Diagnostic } from "./readers/diagnostic.ts"

/** Rules that start to fail on a declaration or a use when another line that held the name is removed. */
const afterRemoval = /unused|undef|undeclared|prefer-?const|useConst|type-?imports|ImportType|exhaustive/i
/** The same when another line that holds the name is added. */
const afterAddition = /exhaustive|redeclare|dupe|duplicate|const-?assign/i
/** Rules about what stands just before a line. */
const afterNeighbour = /unreachable|fallthrough/i
/** Rules about a block that has lost its lines. */
const afterEmptying = /empty/i
/** Rules for which the same text may be right in one place and wrong in another. */
const aboutPlace = /indent|spac|prettier|stylistic|format|max-|hook|shadow|before|loop|order|sort|first|nest|await/i

/** A long span is a whole function or class, whose finding is seldom about the one line that changed in it. */
const longestSpan = 4

const identifier = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu
const quotedName = /['"`]([\p{ID_Start}_$][\p{ID_Continue}$]*)[.'"`]/gu

const namesIn = (lines: ReadonlyArray<string>): Set<string> => new Set(lines.join("\n").match(identifier))

/** A finding on a line that the change wrote is certainly its own. The others are a guess, which the base can settle. */
export type Blame = "certain" | "likely" | "unlikely"

const likelyIf = (isLikely: boolean): Blame => (isLikely ? "likely" : "unlikely")

/** Tells which findings in a changed file the change brought in. */
export const introducedIn = (
  { hunks, opaque, status }: ChangedFile,
  source: SourceFile | undefined
): ((diagnostic: Diagnostic, position: Position) => Blame) => {
  const removed = hunks.flatMap((hunk) => hunk.removed)
  const lostNames = namesIn(removed)
  const gainedNames = namesIn(hunks.flatMap((hunk) => hunk.added))

  const unclaimed = new Map<string, number>()
  for (const text of removed) unclaimed.set(text.trim(), (unclaimed.get(text.trim()) ?? 0) + 1)
  const lines = new Map<number, "moved" | "new">()
  for (const { added, newStart } of hunks) {
    added.forEach((text, index) => {
      const twins = unclaimed.get(text.trim()) ?? 0
      unclaimed.set(text.trim(), twins - 1)
      lines.set(newStart + index, twins > 0 ? "moved" : "new")
    })
  }

  return ({ code = "", line: printedLine, message }, { column = 1, line, endLine = line }) => {
    if (status === "added") return "certain"
    if (opaque) return "likely"
    if (printedLine === undefined || code === "parse") return likelyIf(hunks.length > 0)
    if (line === undefined || endLine === undefined) return "unlikely"

    const mindsPlace = [afterRemoval, afterAddition, afterNeighbour, aboutPlace].some((rules) => rules.test(code))
    const span = Array.from(
      { length: endLine - line < longestSpan ? endLine - line + 1 : 1 },
      (_, index) => line + index
    )
    if (lines.get(line) === "new") return "certain"
    if (span.some((at) => lines.get(at) === "new" || (lines.has(at) && mindsPlace))) return "likely"
    if (afterNeighbour.test(code))
      return likelyIf(hunks.some(({ added, newStart }) => line === newStart + added.length))
    if (afterEmptying.test(code)) return likelyIf(hunks.some(({ newStart }) => line < newStart && newStart <= endLine))

    const quoted = Array.from(message.matchAll(quotedName), ([, name = ""]) => name)
    const pointedAt =
      source
        ?.lines(line)
        .slice(column - 1, column + 200)
        .match(identifier) ?? []
    // Biome may point at a whole `let` or import clause, and names nothing in its message.
    const names =
      quoted.length > 0 ? quoted : pointedAt.filter((name) => !/^(?:let|import|type)$/.test(name)).slice(0, 1)
    return likelyIf(
      names.some(
        (name) =>
          (afterRemoval.test(code) && lostNames.has(name)) || (afterAddition.test(code) && gainedNames.has(name))
      )
    )
  }
}
