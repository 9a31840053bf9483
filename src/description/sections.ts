import { withoutCodeSpans } from "../text/code-spans.ts"
import type { Line } from "../text/markdown.ts"
import { citesTicket } from "../text/tickets.ts"
import { isPlaceholder, withoutTemplates } from "./nothing-said.ts"
import { descriptionLinesOf, type Heading, headingOf } from "./passages.ts"
import { stemsOf } from "./terms.ts"

const inlineLabel = /^\s*(?:[-*+] +)?(?:\*\*|__)?(\p{L}[\p{L} /&'?-]{0,40})(?::(?:\*\*|__)?|(?:\*\*|__):)\s+(\S.*)$/u

/** "Testing" is met by "🧪 Tests" and by "How was this tested?". */
const isHeadingFor = (name: string, heading: string): boolean => {
  const wanted = stemsOf(name)
  const given = stemsOf(heading)
  return wanted.length > 0 ? wanted.every((stem) => given.includes(stem)) : heading.includes(name)
}

const bodyOf = (lines: ReadonlyArray<Line>, start: number, { depth }: Heading): Array<Line> => {
  const rest = lines.slice(start + 1)
  const end = rest.findIndex((line) => (headingOf(line)?.depth ?? Infinity) <= depth)
  return end < 0 ? rest : rest.slice(0, end)
}

export const stateOfSection = (
  name: string,
  text: string,
  templates: ReadonlyArray<string>
): "filled" | "empty" | "missing" => {
  const lines = descriptionLinesOf(text)
  const own = new Set(withoutTemplates(lines, templates))
  // Ticking a template's box is how a checklist is filled in.
  const answers = (line: Line): boolean => line.task === "done" || (own.has(line) && !isPlaceholder(line.source))
  let state: "empty" | "missing" = "missing"
  for (const [index, line] of lines.entries()) {
    const heading = headingOf(line)
    if (heading && isHeadingFor(name, heading.text)) {
      if (bodyOf(lines, index, heading).some(answers) || /: +\S/.test(heading.text)) return "filled"
      state = "empty"
    }
    const [, label = "", value = ""] = (line.kind !== "code" && inlineLabel.exec(line.source)) || []
    if (label !== "" && isHeadingFor(name, label)) {
      if (own.has(line) && !isPlaceholder(value)) return "filled"
      state = "empty"
    }
  }
  return state
}

/** A GitHub issue, or a ticket such as `SHOP-12`, outside code and outside the template's own examples. */
export const linksAnIssue = (text: string, templates: ReadonlyArray<string>): boolean =>
  withoutTemplates(descriptionLinesOf(text), templates).some(
    ({ kind, source }) => kind !== "code" && citesTicket(withoutCodeSpans(source))
  )
