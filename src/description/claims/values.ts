import { currentLinesOf, type Push } from "../facts/push.ts"
import type { Passage } from "../passages.ts"
import type { Contradiction } from "./contradiction.ts"
import { changedNumbers } from "./values/numbers.ts"
import type { Candidate } from "./values/statement.ts"
import { changedStrings } from "./values/strings.ts"
import { changedSwitches } from "./values/switches.ts"

/** Each candidate costs a pass over the change. */
const mostCandidates = 30

/** The value still stands on a line that fits the sentence at least as well. */
const hasRival = ({ holdsValue, tieTo, was }: Candidate, push: Push): boolean => {
  const tie = tieTo(was)
  return [...push.held, ...currentLinesOf(push, was)].some((other) => holdsValue(other) && tieTo(other) >= tie)
}

/** Numbers, strings and defaults that the description states, and that a push has replaced. */
export const changedValues = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> =>
  [changedNumbers, changedStrings, changedSwitches].flatMap((find) => {
    const candidates: Array<Candidate> = []
    for (const candidate of find(passages, push)) if (candidates.push(candidate) === mostCandidates) break
    return candidates.filter((candidate) => !hasRival(candidate, push))
  })
