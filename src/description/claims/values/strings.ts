import { spansOf } from "../../code-words.ts"
import { quoted } from "../../draft.ts"
import { isImport, type Line, stringsOf } from "../../facts/lines.ts"
import { placeOf, type Push } from "../../facts/push.ts"
import { successorOf } from "../../facts/successors.ts"
import type { Passage } from "../../passages.ts"
import { speaksOf } from "../contradiction.ts"
import { type Candidate, isFormer, isInCode, tied, tieOf } from "./statement.ts"

const numberOrSwitch = /^[\d.]+[a-z]{0,3}$|^(?:true|false)$/

/** A path or a name of several words, which needs no quotes around it to be known in a sentence. */
const rare = /\w[-_./:]\w|^\/\w|[a-z][A-Z]/

export function* changedStrings(passages: ReadonlyArray<Passage>, push: Push): Generator<Candidate> {
  const regained = new Set(push.edits.flatMap(({ gained }) => gained.flatMap(stringsOf)))
  const isString = (text: string): boolean => regained.has(text) && !/["{}]/.test(text)
  const lost = push.edits.flatMap(({ gained, lost }) =>
    lost.flatMap((was) => stringsOf(was).map((value) => ({ gained, was, value })))
  )
  for (const { gained, value, was } of lost) {
    if (regained.has(value) || numberOrSwitch.test(value)) continue
    const own = passages.filter((passage) => passage.text.includes(value) && speaksOf(passage, was, push))
    const next = own.length > 0 && !isImport(was) && successorOf(value, [was], gained, isString)
    if (!next) continue
    for (const passage of own) {
      const spans = spansOf(passage.text, value).filter(
        (span) => !isFormer(passage, span) && (rare.test(value) || isInCode(passage, span))
      )
      const [span] = spans
      if (!span || spansOf(passage.text, next.text).length > 0) continue
      const tieTo = (line: Line): number => tieOf(passage, span, line)
      if (value.length < 3 && tieTo(was) < tied) continue
      yield {
        passage,
        says: `says ${quoted(value)}`,
        but: `the code now has ${quoted(next.text)}`,
        was,
        now: next.line,
        place: placeOf(next.line),
        corrections: spans.map((one) => ({ ...one, text: next.text })),
        holdsValue: (line) => line.code.includes(value) && stringsOf(line).includes(value),
        tieTo
      }
    }
  }
}
