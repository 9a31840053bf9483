import type { Rule } from "../../rules/rule.ts"
import type { Wording } from "../../rules/wording.ts"
import type { Grounds } from "../grounding/grounds.ts"
import { scopeOf } from "../grounding/scope.ts"
import type { Passage } from "./passages.ts"
import { badMark, goodMark } from "./sections.ts"
import type { Statement } from "./statement.ts"
import { wordingsOf } from "./wordings.ts"

interface Contrast {
  /** The sentence above the code. */
  readonly caption: Passage
  readonly bad: string
  readonly good: string
  /** The comments that mark the two sides. */
  readonly marks: string
}

const badWord = /^\W*(?:bad|wrong|incorrect|avoid|don'?t|do not|never|not this|instead of)\b/i
const goodWord = /^\W*(?:good|correct|right|prefer(?:red)?|better|do|use|instead|ok)\b/i

const sideOf = (text: string): "bad" | "good" | undefined => {
  if (badMark.test(text)) return "bad"
  if (goodMark.test(text)) return "good"
  return badWord.test(text) ? "bad" : goodWord.test(text) ? "good" : undefined
}

/** "Bad:" marks the code under it, but "Use X instead of Y:" says nothing of which it shows. */
const isMark = ({ plain }: Passage): boolean => plain.length < 24 || badMark.test(plain) || goodMark.test(plain)

const contrastOf = (caption: Passage, code: string): Contrast => {
  const parts = { bad: "", good: "", marks: "" }
  let side = isMark(caption) ? sideOf(caption.plain) : undefined
  for (const line of code.split("\n", 200).map((whole) => whole.slice(0, 200))) {
    const [, statement = line, comment = ""] = /^(.*?)(?:\/\/|\/\*|^#)(.*)/.exec(line) ?? []
    const marked = sideOf(comment)
    if (marked) parts.marks += `${comment}\n`
    if (statement === "") side = marked ?? side
    const own = marked ?? side
    if (own) parts[own] += `${marked ? statement : line}\n`
  }
  return { ...parts, caption }
}

const illustrates = (wording: Wording, { bad, caption, good, marks }: Contrast): boolean =>
  "shows" in wording &&
  wording.shows.test(bad) &&
  !wording.shows.test(good) &&
  wording.about.test(`${caption.topic}\n${caption.plain}\n${marks}`)

/** Code is weaker evidence than a sentence: it gives a warning, and yields to any sentence about the same rule. */
export const statedInExamples = (
  rules: ReadonlyArray<Rule>,
  passages: ReadonlyArray<Passage>,
  grounds: Grounds
): Array<Statement> => {
  const blocks = passages.flatMap((passage) => passage.examples.map((code) => contrastOf(passage, code)))
  const contrasts = blocks
    .map((block, index) => ({ ...block, good: block.good || blocks[index + 1]?.good || blocks[index - 1]?.good || "" }))
    .filter(({ bad, good }) => bad !== "" && good !== "")
  return contrasts.flatMap((contrast) => {
    const { caption } = contrast
    const passage = (isMark(caption) && sideOf(caption.plain) ? caption.above.at(-1) : undefined) ?? caption
    const at = { start: 0, end: passage.plain.length }
    return rules.flatMap((rule) =>
      wordingsOf(rule)
        .filter((wording) => illustrates(wording, contrast))
        .map((wording): Statement => ({
          ...scopeOf(passage, undefined, at, grounds),
          id: rule.id,
          wording: { ...wording, implied: true },
          affirms: true,
          force: "advice",
          options: typeof wording.options === "object" ? wording.options : {},
          passage,
          quote: passage.quote,
          at
        }))
    )
  })
}
