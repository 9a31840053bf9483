import type { Clue } from "../cue.ts"
import type { Family } from "./families.ts"
import { noteSign, type Sign } from "./signs.ts"
import { type Note, noteClues } from "./traits.ts"
import table from "./weights.json" with { type: "json" }

/** What a trait weighs for `any` sign, and what it weighs besides for the signs of a family. */
type Entry = Readonly<Record<string, number>>

/** By aspect and value. `npm run fit` writes them. */
const weights: Readonly<Record<string, Readonly<Record<string, Entry>>>> = table

let entries: Map<string, Map<string, Entry>> | undefined

const sumOf = ({ name }: Family, describe: (note: Note) => void): number => {
  const known = (entries ??= new Map(
    Object.entries(weights).map(([aspect, values]) => [aspect, new Map(Object.entries(values))])
  ))
  const found = new Set<Entry>()
  describe((aspect, value) => {
    const entry = known.get(aspect)?.get(value)
    if (entry) found.add(entry)
  })
  let sum = 0
  for (const entry of found) sum += (entry.any ?? 0) + (entry[name] ?? 0)
  return sum
}

/** The log-odds that a sign tells history, where no cue matches it. */
export const weightOf = (sign: Sign): number => sumOf(sign.family, (note) => noteSign(sign, note))

/** What the cues that match a sign add to that. */
export const weightOfClues = ({ family }: Sign, clues: ReadonlyArray<Clue>): number =>
  sumOf(family, (note) => noteClues(clues, note))
