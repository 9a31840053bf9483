import type { Grounds } from "../grounding/grounds.ts"
import type { Passage } from "./passages.ts"
import { isAboutAnotherLanguage, namesScripts } from "./sections.ts"

/** "`review` at `skills/review.md`: tighten the types" says what another document is for. */
const catalogueEntry = /^[^:]{0,120}\.mdc?(?:: | - )|^[^:]{0,40}: \S+\.mdc? - /

/** It is neither an example nor the summary of another document. */
export const isOwnVoice = ({ plain, silenced }: Passage): boolean =>
  silenced !== "example" && !catalogueEntry.test(plain)

export const labelledOf = ({ label, plain }: Passage): string =>
  plain.startsWith(label) ? plain : `${label}: ${plain}`

export const isForeign = (passage: Passage): boolean =>
  passage.silenced === "language" || isAboutAnotherLanguage(labelledOf(passage))

const languages: ReadonlyArray<readonly [RegExp, string]> = [
  [/python|django|fastapi|pep ?8|pytest|ruff|mypy|\.py\b/i, "*.py"],
  [/\b(?:[Gg]olang|Go|gofmt)\b|\.go\b/, "*.go"],
  [/\b(?:rust|cargo|clippy|rustfmt)\b|\.rs\b/i, "*.rs"]
]

/** For a rule that reads several languages: no globs for all of them, and undefined if the sentence is about none of them. */
export const languageFilesOf = (passage: Passage): Array<string> | undefined => {
  if (!isForeign(passage)) return []
  const texts = [...passage.above.map(({ plain }) => plain), labelledOf(passage)]
  const named = texts.map((text) => languages.filter(([name]) => name.test(text))).findLast(({ length }) => length > 0)
  return named?.map(([, glob]) => glob)
}

/** "Functions are snake_case" is about the language that its block named last, or else the one that most files are in. */
export const isForAnotherLanguage = ({ earlier, plain, topic }: Passage, grounds: Grounds): boolean => {
  const named = [...earlier, plain].findLast((text) => namesScripts(text) || isAboutAnotherLanguage(text))
  return named === undefined ? !namesScripts(topic) && !grounds.hasManyScripts() : !namesScripts(named)
}
