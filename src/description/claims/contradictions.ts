import type { Contradiction } from "./contradiction.ts"
import { type NamesInput, staleNames } from "./names.ts"
import { reversedOutcomes } from "./outcomes.ts"
import { brokenPromises } from "./promises.ts"
import { isAssertion } from "./stance.ts"
import { takenBack } from "./taken-back.ts"
import { changedValues } from "./values.ts"

/** Past this a push is a rewrite, whose lines have no counterparts. It is judged as later work. */
const mostLines = 1000
const mostSentences = 200

/** The claims that the change does not bear out. Where two kinds see the same fault, the more exact one reports it. */
export const contradictionsOf = (input: NamesInput): Array<Contradiction> => {
  const { isUpdate, passages, push } = input
  let found = staleNames(input)
  if (!push || push.files.length === 0 || isUpdate) return found
  const assertions = passages.filter(isAssertion).slice(0, mostSentences)
  const size = push.edits.reduce((sum, { gained, lost }) => sum + gained.length + lost.length, 0)
  for (const find of size > mostLines
    ? [brokenPromises]
    : [changedValues, brokenPromises, reversedOutcomes, takenBack]) {
    const isKnown = ({ corrections, passage, place, was }: Contradiction): boolean =>
      found.some(
        (other) =>
          (was !== undefined && other.was === was) ||
          (place !== undefined && other.place === place) ||
          (other.passage === passage && !corrections)
      )
    const fresh = find(assertions, push).filter((one) => !isKnown(one))
    found = [
      ...found,
      ...fresh.filter(
        (one, index) => one.corrections || fresh.findIndex(({ passage }) => passage === one.passage) === index
      )
    ]
  }
  return found
}
