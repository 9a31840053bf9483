import type { Clue } from "../cue.ts"
import type { Family } from "./families.ts"
import { noteClues, noteSign, type Sign } from "./signs.ts"
import type { Note } from "./traits.ts"
import { type Entry, readTable, type Table } from "./weight-table.ts"
import { weights } from "./weights.ts"

let table: Table | undefined

const sumOf = ({ name }: Family, describe: (note: Note) => void): number => {
  const entryOf = (table ??= readTable(weights))
  const found = new Set<Entry>()
  describe((aspect, value) => {
    const entry = entryOf(aspect, value)
    if (entry) found.add(entry)
  })
  let sum = 0
  for (const entry of found) sum += (entry.get("any") ?? 0) + (entry.get(name) ?? 0)
  return sum
}

/** The log-odds that a sign tells history, where no cue matches it. */
export const weightOf = (sign: Sign): number => sumOf(sign.family, (note) => noteSign(sign, note))

/** What the clues of its sentence add to that. */
export const weightOfClues = (sign: Sign, clues: ReadonlyArray<Clue>): number =>
  sumOf(sign.family, (note) => noteClues(sign, clues, note))
