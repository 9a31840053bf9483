import type { Described, Group } from "./labelled-comments.ts"
import { type Bag, fit } from "./regression.ts"

/** A trait seen in fewer repositories is one team's habit. */
const fewestRepositories = 5

const mostWeights = 15_000

/** A false alarm in mature code counts for more, since so little there is history. */
const matureImportance = 5

/** A trait, for any sign or for those of one family. */
interface Slot {
  readonly path: readonly [aspect: string, value: string, scope: string]
  readonly number: number
  repositories: number
  lastSeenIn: string
}

/** The text that `readTable` reads. The groups must arrive one repository after another. */
export const fitTable = (groups: Iterable<Group>) => {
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
  const table = new Map<string, Map<string, Array<string>>>()
  for (const key of [...slots.keys()].sort()) {
    const { number, path } = slots.get(key)!
    const [aspect, value, scope] = path
    const weight = Number(weights[number]!.toFixed(2))
    if (weight === 0) continue
    const values = table.get(aspect) ?? new Map<string, Array<string>>()
    table.set(aspect, values.set(value, [...(values.get(value) ?? []), `${scope} ${weight}`]))
  }
  return [...table]
    .map(([aspect, values]) =>
      [aspect, ...[...values].map(([value, all]) => `${value} => ${all.join(", ")}`)].join("\n")
    )
    .join("\n\n")
}
