import type { Described, Group } from "./labelled-comments.ts"
import { type Bag, fit } from "./regression.ts"

/** A trait seen in fewer repositories is one team's habit. */
const fewestRepositories = 5

const mostWeights = 12_000

/** A false alarm in mature code counts for more, since so little there is history. */
const matureImportance = 3

/** A trait, for any sign or for those of one family. */
interface Slot {
  readonly path: readonly [aspect: string, value: string, scope: string]
  readonly number: number
  repositories: number
  lastSeenIn: string
}

export type Table = Record<string, Record<string, Record<string, number>>>

/** The weights for groups of signs, which must arrive one repository after another. */
export const fitTable = (groups: Iterable<Group>): Table => {
  const slots = new Map<string, Slot>()
  const numberOf = (path: Slot["path"], repo: string) => {
    const key = path.join("\t")
    const slot = slots.get(key) ?? { path, number: slots.size, repositories: 0, lastSeenIn: "" }
    if (slot.repositories === 0) slots.set(key, slot)
    if (slot.lastSeenIn !== repo) slot.repositories++
    slot.lastSeenIn = repo
    return slot.number
  }
  const numbered = ({ describe, family }: Described, repo: string) => {
    const numbers = new Set<number>()
    describe((aspect, value) => {
      for (const scope of ["any", family]) numbers.add(numberOf([aspect, value, scope], repo))
    })
    return Int32Array.from(numbers)
  }
  const bags: Array<Bag> = Array.from(groups, ({ row: { isHistory, isMature, repo }, signs }) => ({
    signs: signs.map((sign) => numbered(sign, repo)),
    isHistory,
    importance: isMature && !isHistory ? matureImportance : 1
  }))
  const isCommon = [...slots.values()].map(({ repositories }) => repositories >= fewestRepositories)
  const weights = fit(bags, isCommon, mostWeights)
  const table: Table = Object.create(null)
  for (const key of [...slots.keys()].sort()) {
    const { number, path } = slots.get(key)!
    const [aspect, value, scope] = path
    const weight = Number(weights[number]!.toFixed(2))
    if (weight !== 0) ((table[aspect] ??= Object.create(null))[value] ??= {})[scope] = weight
  }
  return table
}

/** JSON with a line for each trait. */
export const printTable = (table: Table) => {
  const block = <A>(entries: Record<string, A>, indent: string, print: (value: A) => string) =>
    `{\n${Object.entries(entries)
      .map(([key, value]) => `${indent}  ${JSON.stringify(key)}: ${print(value)}`)
      .join(",\n")}\n${indent}}`
  return `${block(table, "", (values) => block(values, "  ", (entry) => JSON.stringify(entry)))}\n`
}
