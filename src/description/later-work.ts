import type { ChangedFile } from "../domain/change.ts"
import { hasGeneratedNotice } from "../source/provenance.ts"
import { add, addedLinesOf, isCommentLine, removedLinesOf, type Tally, tokensOf } from "./code-words.ts"

/** What one file has gained or lost since the description was written. */
export interface Work {
  readonly file: ChangedFile
  /** The described change touched this file too. */
  readonly isRevisited: boolean
  readonly added: ReadonlyArray<string>
  /** Lines of the base that the change now takes out. */
  readonly removed: ReadonlyArray<string>
  /** Roughly in lines of new code. */
  readonly size: number
}

const tokensInLine = 4
const mostTokensInLine = 8
const weightOfRemoval = 0.25

/** The same edit made in many places is one decision. */
const repeatsCounted = 2

const codeOf = (lines: ReadonlyArray<string>): Array<string> => lines.filter((line) => !isCommentLine(line))

const countInto = (tally: Tally, lines: ReadonlyArray<string>, amount: number): void => {
  for (const line of codeOf(lines)) for (const token of tokensOf(line)) add(tally, token, amount)
}

/** How many more times each word stands in the code after `now` than after `then`. Layout plays no part in it. */
const balanceOf = (now: ReadonlyArray<ChangedFile>, then: ReadonlyArray<ChangedFile>): Tally => {
  const balance: Tally = new Map()
  for (const [files, sign] of [
    [now, 1],
    [then, -1]
  ] as const) {
    for (const file of files) {
      countInto(balance, addedLinesOf(file), sign)
      countInto(balance, removedLinesOf(file), -sign)
    }
  }
  return balance
}

const keyOf = (line: string): string => tokensOf(line).join(" ")

const isGenerated = ({ hunks: [first] }: ChangedFile): boolean =>
  first?.newStart === 1 && hasGeneratedNotice(first.added.slice(0, 12).join("\n"))

/**
 * Compares two diffs by the words that they add and remove, so that a rebase, a formatter or a move between files
 * leaves nothing.
 */
export const laterWork = (then: ReadonlyArray<ChangedFile>, now: ReadonlyArray<ChangedFile>): Array<Work> => {
  const earlier = new Map(then.flatMap((file) => [[file.oldPath, file] as const, [file.path, file] as const]))
  const overall = balanceOf(now, then)
  const repeats: Tally = new Map()

  return now.flatMap((file) => {
    const before = earlier.get(file.path) ?? earlier.get(file.oldPath)
    if (isGenerated(file)) return []
    const own = balanceOf([file], before ? [before] : [])
    let size = 0

    const spend = (token: string, sign: number): boolean => {
      if ((own.get(token) ?? 0) * sign <= 0 || (overall.get(token) ?? 0) * sign <= 0) return false
      add(own, token, -sign)
      add(overall, token, -sign)
      return true
    }
    const freshOf = (lines: Array<string>, known: Array<string>, sign: number, weight: number): Array<string> => {
      const seen = new Set(known.map(keyOf))
      return codeOf(lines).filter((line) => {
        const fresh = seen.has(keyOf(line)) ? [] : tokensOf(line).filter((token) => spend(token, sign))
        if (fresh.length === 0) return false
        const edit = `${sign}${fresh.join(" ")}`
        add(repeats, edit, 1)
        if ((repeats.get(edit) ?? 0) <= repeatsCounted)
          size += (weight * Math.min(fresh.length, mostTokensInLine)) / tokensInLine
        return true
      })
    }

    const [plus, minus] = [addedLinesOf(file), removedLinesOf(file)]
    const added = freshOf(plus, minus.concat(before ? addedLinesOf(before) : []), 1, 1)
    const removed = freshOf(minus, plus.concat(before ? removedLinesOf(before) : []), -1, weightOfRemoval)
    return size > 0 ? [{ file, isRevisited: before !== undefined, added, removed, size }] : []
  })
}

export const sizeOf = (works: ReadonlyArray<Work>): number => works.reduce((sum, { size }) => sum + size, 0)
