import { badMark, goodMark } from "./sections.ts"

export interface Contrast {
  readonly bad: string
  readonly good: string
  /** The comments that mark the two sides. */
  readonly captions: string
}

const badWord = /^\W*(?:bad|wrong|incorrect|avoid|don'?t|do not|never|not this|instead of)\b/i
const goodWord = /^\W*(?:good|correct|right|prefer(?:red)?|better|do|use|instead|ok)\b/i

export const sideOf = (caption: string): "bad" | "good" | undefined => {
  if (badMark.test(caption)) return "bad"
  if (goodMark.test(caption)) return "good"
  return badWord.test(caption) ? "bad" : goodWord.test(caption) ? "good" : undefined
}

/** Sorts a code block's lines by the comments that mark them, or else by the short caption above the block. */
export const contrastOf = (code: string, caption: string): Contrast => {
  const parts = { bad: "", good: "", captions: "" }
  let side = caption.length < 24 || badMark.test(caption) || goodMark.test(caption) ? sideOf(caption) : undefined
  for (const line of code.split("\n", 200).map((whole) => whole.slice(0, 200))) {
    const [, statement = line, comment = ""] = /^(.*?)(?:\/\/|\/\*|^#)(.*)/.exec(line) ?? []
    const marked = sideOf(comment)
    if (marked) parts.captions += `${comment}\n`
    if (statement === "") side = marked ?? side
    const own = marked ?? side
    if (own && (statement !== "" || !marked)) parts[own] += `${marked ? statement : line}\n`
  }
  return parts
}
