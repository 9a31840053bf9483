import { anyOf, pattern } from "../pattern.ts"
import { both, either, follows, inTest, isForeign, isPlan, not, says, sentenceHas, type Reading } from "../readings.ts"
import { designNoun, runtimeNoun } from "../word-classes.ts"

export const old = anyOf("old previous former original prior earlier")

export const namesValue: Reading = both(says(pattern`\b${runtimeNoun}\b(?!-)`), not(says(pattern`\b${designNoun}\b`)))

/** Readings that clear every cue of this kind. */
export const isInnocentTalk: Reading = either(
  isForeign,
  isPlan,
  both(inTest, says(/\bthe old\b/), follows(/\bsimulat\w+ [^:(]*$/i)),
  both(says(/^(?:with )?this fix/i), sentenceHas(/https?:/))
)
