import type { ChangedFile } from "../domain/change.ts"
import { extensionOf } from "../domain/paths.ts"
import { hasGeneratedNotice } from "../source/provenance.ts"
import { type CodeChange, codeChangeOf, type CodeLine } from "./code-lines.ts"
import { add, type Tally } from "./code-words.ts"

/** What one file has gained or lost since the description was written. */
export interface Work {
  readonly file: ChangedFile
  /** The described change touched this file too. */
  readonly isRevisited: boolean
  readonly added: ReadonlyArray<string>
  /** Lines of the base that the change takes out. */
  readonly removed: ReadonlyArray<string>
  /** Roughly in lines of new code. */
  readonly size: number
}

const tokensInLine = 4
const weightOfRemoval = 0.25
const weightOfData = 0.25

/** The same edit made in many places is one decision. */
const repeatsCounted = 2

const sizeOfLine = (freshTokens: number): number => Math.min(1.25, Math.max(0.75, freshTokens / tokensInLine))

const nothing: CodeChange = { added: [], removed: [] }

/** How many more times each word stands in the code after `now` than after `then`. Layout plays no part in it. */
const balanceOf = (now: Iterable<CodeChange>, then: Iterable<CodeChange>): Tally => {
  const balance: Tally = new Map()
  const count = (changes: Iterable<CodeChange>, sign: number): void => {
    for (const { added, removed } of changes) {
      for (const { tokens } of added) for (const token of tokens) add(balance, token, sign)
      for (const { tokens } of removed) for (const token of tokens) add(balance, token, -sign)
    }
  }
  count(now, 1)
  count(then, -1)
  return balance
}

const keyOf = ({ tokens }: CodeLine): string => tokens.join(" ")

const isGenerated = ({ hunks: [first] }: ChangedFile): boolean =>
  first?.newStart === 1 && hasGeneratedNotice(first.added.slice(0, 12).join("\n"))

const changesOf = (files: ReadonlyArray<ChangedFile>): Map<ChangedFile, CodeChange> =>
  new Map(files.filter((file) => !isGenerated(file)).map((file) => [file, codeChangeOf(file)]))

/**
 * Compares two diffs by the words that they add and remove, so that a rebase, a formatter or a move between files
 * leaves nothing.
 */
export const laterWork = (then: ReadonlyArray<ChangedFile>, now: ReadonlyArray<ChangedFile>): Array<Work> => {
  const [described, current] = [changesOf(then), changesOf(now)]
  const earlier = new Map<string, CodeChange>()
  for (const [{ oldPath, path }, change] of described) earlier.set(oldPath, change).set(path, change)
  const overall = balanceOf(current.values(), described.values())
  const repeats: Tally = new Map()

  return [...current].flatMap(([file, change]) => {
    const before = earlier.get(file.path) ?? earlier.get(file.oldPath) ?? nothing
    const own = balanceOf([change], [before])
    let size = 0

    const spend = (token: string, sign: number): boolean => {
      if ((own.get(token) ?? 0) * sign <= 0 || (overall.get(token) ?? 0) * sign <= 0) return false
      add(own, token, -sign)
      add(overall, token, -sign)
      return true
    }
    const freshOf = (lines: ReadonlyArray<CodeLine>, known: ReadonlyArray<CodeLine>, sign: number): Array<string> => {
      const seen = new Set(known.map(keyOf))
      return lines.flatMap((line) => {
        const fresh = seen.has(keyOf(line)) ? [] : line.tokens.filter((token) => spend(token, sign))
        if (fresh.length === 0) return []
        const edit = `${sign} ${fresh.join(" ")}`
        add(repeats, edit, 1)
        if ((repeats.get(edit) ?? 0) <= repeatsCounted)
          size += sizeOfLine(fresh.length) * (sign > 0 ? 1 : weightOfRemoval)
        return line.text
      })
    }

    const added = freshOf(change.added, change.removed.concat(before.added), 1)
    const removed = freshOf(change.removed, change.added.concat(before.removed), -1)
    if (extensionOf(file.path) === "json") size *= weightOfData
    return size > 0 ? [{ file, isRevisited: before !== nothing, added, removed, size }] : []
  })
}

/** The part of the described work that the change no longer holds. */
export const withdrawnWork = (then: ReadonlyArray<ChangedFile>, now: ReadonlyArray<ChangedFile>): Array<Work> =>
  laterWork(now, then).map((work) => ({ ...work, added: work.removed, removed: work.added }))

export const sizeOf = (works: ReadonlyArray<Work>): number => works.reduce((sum, { size }) => sum + size, 0)
