import { isPlaceholder, withoutTemplates } from "./nothing-said.ts"
import { type Heading, type Line, linesOf } from "./passages.ts"
import { stemsOf } from "./terms.ts"

const inlineLabel = /^\s*(?:[-*+] +)?(?:\*\*|__)?(\p{L}[\p{L} /&'?-]{0,40})(?::(?:\*\*|__)?|(?:\*\*|__):)\s+(\S.*)$/u

/** "Testing" is met by "🧪 Tests" and by "How was this tested?". */
const isHeadingFor = (name: string, heading: string): boolean => {
  const wanted = stemsOf(name)
  const given = stemsOf(heading)
  return wanted.length > 0 ? wanted.every((stem) => given.includes(stem)) : heading.includes(name)
}

const bodyOf = (lines: ReadonlyArray<Line>, start: number, { depth }: Heading): Array<Line> => {
  let end = start + 1
  while (end < lines.length && (lines[end]?.heading?.depth ?? Infinity) > depth) end++
  return lines.slice(start + 1, end)
}

export const stateOfSection = (
  name: string,
  text: string,
  templates: ReadonlyArray<string>
): "filled" | "empty" | "missing" => {
  const lines = linesOf(text)
  const own = new Set(withoutTemplates(lines, templates))
  // Ticking a template's box is how a checklist is filled in.
  const answers = (line: Line): boolean =>
    /^\s*[-*+] +\[x\]/i.test(line.text) || (own.has(line) && !isPlaceholder(line.text))
  let state: "empty" | "missing" = "missing"
  for (const [index, line] of lines.entries()) {
    if (line.heading && isHeadingFor(name, line.heading.text)) {
      if (bodyOf(lines, index, line.heading).some(answers) || /: +\S/.test(line.heading.text)) return "filled"
      state = "empty"
    }
    const [, label = "", value = ""] = (!line.isCode && inlineLabel.exec(line.text)) || []
    if (label !== "" && isHeadingFor(name, label)) {
      if (own.has(line) && !isPlaceholder(value)) return "filled"
      state = "empty"
    }
  }
  return state
}

const issueNumber = /(?:(?<![\w&/])|\b[\w.-]{1,40}\/[\w.-]{1,100})#[1-9]\d{0,6}(?!\w)|\bGH-\d+\b/
const issueAddress = /\/(?:issues?|browse|tickets?|story|work_items|_workitems\/edit)\/(?:[A-Za-z]+-)?\d/
const ticket =
  /\b(?!(?:UTF|SHA|ISO|RFC|AES|RSA|CVE|CWE|GPT|HTTP|TLS|ES|ECMA|PEP|BSD|GPL|IEEE|UTC|GMT)-)[A-Z][A-Z\d]{1,9}-[1-9]\d*\b/

/** A GitHub issue, or a ticket such as `SHOP-12`, outside code and outside the template's own examples. */
export const linksAnIssue = (text: string, templates: ReadonlyArray<string>): boolean =>
  withoutTemplates(linesOf(text), templates).some(({ isCode, text }) => {
    const prose = isCode ? "" : text.replace(/`[^`]*`/g, "")
    return issueNumber.test(prose) || issueAddress.test(prose) || ticket.test(prose)
  })
