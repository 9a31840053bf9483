import type { Line } from "../text/markdown.ts"
import { authoredText, plainTyping } from "./authored-text.ts"
import { descriptionLinesOf, headingOf } from "./passages.ts"

export type Silence = "empty" | "template" | "placeholder"

export const isTemplatePath = (path: string): boolean =>
  /^(?:\.github\/|docs\/)?pull_request_template(?:\.(?:md|txt)|\/[^/]+\.(?:md|txt))?$/i.test(path)

/** A line's words alone, so that a ticked box or another bullet still matches the template. */
const wordsOf = (line: string): string =>
  (
    line
      .toLowerCase()
      .replaceAll("[x]", "")
      .replace(/^\s*\d+[.)](?=\s|$)|<\/?(?:br|p|hr|details|summary)\s?\/?>|&nbsp;/g, "")
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).join(" ")

const unfinished = "todo|to do|tbd|tba|wip|work in progress|coming soon|placeholder|x{3,}|asdf\\w*|lorem ipsum.*"
const promised =
  "(?:(?:todo|wip|i ll|i will|will|to) )?(?:add|write|fill(?: in)?|update|describe)(?: (?:a|the|this|it))?(?: description)?(?: in)? (?:later|soon)|todo (?:add |write |fill in )?(?:a |the )?(?:description|describe(?: this)?)|(?:description|details) (?:to follow|to come|coming(?: soon)?|later)"
const prompt =
  "(?:no )?description(?: provided| here| goes here)?|(?:please )?(?:describe|summari[sz]e) (?:your|the) changes?(?: here)?|(?:your|add a|enter a) description(?: here)?"
const unlinked = "(?:fix(?:es)?|close[sd]?|resolve[sd]?)(?: issue(?: number)?| x+)?"
const placeholder = new RegExp(`^(?:${unfinished}|${promised}|${prompt}|${unlinked})$`)
const declined = /^(?:n a|na|none|nothing|no|test|draft|update|changes)$/

const wordsInLabel = 4

/** Whether the line holds only a stand-in for text. "None" answers a section, but describes no change. */
export const isPlaceholder = (line: string): boolean => {
  const words = wordsOf(line)
  return words === "" || placeholder.test(words)
}

/** Picks the lines that neither are a label nor come from a template. */
export const withoutTemplates = (lines: ReadonlyArray<Line>, templates: ReadonlyArray<string>): Array<Line> => {
  const given = new Set(
    templates.flatMap((text) => descriptionLinesOf(authoredText(text)).map(({ source }) => wordsOf(source)))
  )
  return lines.filter((line) => {
    const heading = headingOf(line)
    const words = wordsOf(line.source)
    const isLabel = heading && (words.split(" ").length <= wordsInLabel || heading.text.endsWith("?"))
    return words !== "" && !isLabel && !given.has(words)
  })
}

/** Why a description tells a reviewer nothing, if it does not. */
export const silenceOf = (description: string, templates: ReadonlyArray<string>): Silence | undefined => {
  const lines = descriptionLinesOf(authoredText(description))
  const own = withoutTemplates(lines, templates)
  if (own.length > 0)
    return own.every(({ source }) => isPlaceholder(source) || declined.test(wordsOf(source)))
      ? "placeholder"
      : undefined
  if (lines.some(({ source }) => wordsOf(source) !== "")) return "template"
  if (lines.some(({ source }) => /[^\s_*-]/.test(source))) return "placeholder"
  return templates.some((text) => text.trim() !== "" && plainTyping(text).trim() === plainTyping(description).trim())
    ? "template"
    : "empty"
}
