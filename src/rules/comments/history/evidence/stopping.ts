import { anyOf, pattern } from "../pattern.ts"
import {
  awaitsMoment,
  both,
  clauseIs,
  codeHas,
  commentHas,
  either,
  follows,
  inTest,
  isAboutCode,
  isAboutName,
  isAside,
  isChecked,
  isConditional,
  isConsequence,
  isForeign,
  isPlan,
  isPossibility,
  isRelative,
  not,
  onDeclaration,
  precedes,
  says,
  subjectIs,
  type Reading
} from "../readings.ts"

/** Verbs of a value's standing, which it loses as the program runs. */
export const standing =
  anyOf(`names? implies states? needs? needed exists? match(?:es)? holds? points? owns? ha(?:s|ve) be cares? wants? appl(?:y|ies) knows?
  appears? contains? fits? belongs? refers? responds? works? resolves? live served? reflects? describes? represents?
  corresponds? wish(?:es)? considered maps? references? referenced in on at an? the`)

export const cleanup = pattern`\b${anyOf("remove delete drop clean clear free release close dispose prune evict discard cancel stop unsubscribe destroy reset")}`

/** The code lets go of a value, and the comment says why it may. */
export const cleansUp: Reading = either(codeHas(cleanup), subjectIs(cleanup))

export const hasAlternative: Reading = precedes(/\b(?:instead|handled|handles|in favou?r of)\b/i)

export const isDesign: Reading = either(isAboutCode, isAboutName, isAside, hasAlternative)

export const isPurpose: Reading = both(
  either(isConsequence, subjectIs(/\b(?:because|since)\b/i)),
  not(subjectIs(/\b(?:this \S+|we) $/i))
)

/** "Series no longer exposed, mark it stale": a case, and what to do in it. */
export const isActedOn: Reading = either(
  precedes(/^(?: \S+){0,3}, (?:so )?[a-z]+ (?:it|them)\b/),
  precedes(/^; (?:delete|drop|free|release|discard) (?:it|them)\b/)
)

/** Readings that clear every cue of this kind. */
export const isInnocentStop: Reading = either(
  isActedOn,
  awaitsMoment,
  both(clauseIs(/^an? /i), not(says(/^can /)), not(isAside), not(both(inTest, onDeclaration))),
  commentHas(/\b(?:old|legacy) format\b/i),
  isForeign,
  isPlan,
  isConditional,
  isRelative,
  both(isPossibility, not(says(/^can /))),
  isChecked,
  follows(/\b(?:should|must) $|^in this case\b/i)
)
