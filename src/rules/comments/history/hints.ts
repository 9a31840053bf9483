import type { Evidence } from "./cue.ts"
import { allEvidence } from "./evidence/registry.ts"

interface Hint {
  readonly evidence: Evidence
  /** The token before, where the hint is a phrase. */
  readonly previous: string | undefined
}

const indexHints = (): Map<string, Array<Hint>> => {
  const index = new Map<string, Array<Hint>>()
  for (const evidence of allEvidence)
    for (const phrase of evidence.hint) {
      const [last = "", previous] = phrase.split(" ").reverse()
      index.set(last, [...(index.get(last) ?? []), { evidence, previous }])
    }
  return index
}

let hintsByToken: Map<string, Array<Hint>> | undefined

/** A word, a mark that sets off a clause, or the sign before a ticket's number, which is read as `#`. */
const token = /[a-z]+|[,:—]|#(?=\d)|-(?=\d{3})/g

/** The evidence worth looking for in a text. One look-up a token costs far less than a pattern for each kind. */
export const evidenceHintedBy = (text: string): Set<Evidence> => {
  hintsByToken ??= indexHints()
  const hinted = new Set<Evidence>()
  let before = ""
  for (const word of text.toLowerCase().match(token) ?? []) {
    const hints = hintsByToken.get(word === "-" ? "#" : word)
    if (hints) for (const { evidence, previous = before } of hints) if (previous === before) hinted.add(evidence)
    before = word
  }
  return hinted
}
