import type { Comment } from "../../../source/comment.ts"
import type { Span } from "../../../text/span.ts"
import { anyOf, cased, pattern } from "./pattern.ts"

export interface Sentence {
  /** On one line, with single spaces, and with quotations, code and addresses masked. */
  readonly text: string
  /** The same, without the masks. */
  readonly written: string
  /** The offset in the file of each character of `text`. */
  readonly offsets: ReadonlyArray<number>
  /** It is the first of its comment, which often names the thing below and has no verb. */
  readonly opens: boolean
}

/** Longer ones are read in pieces, which bounds the work of every pattern. */
const longestSentence = 600

const quotation =
  /``[^`]{1,200}``|`[^`]{1,200}`|"[^"]{1,200}"|“[^”]{1,200}”|(?<!\w)'[^'\n]{1,80}'(?!\w)|\{@\w+ [^}]{1,200}\}/g

const address = /\b(https?:\/\/)(\S*[^\s.,;)])/g

const fenceMark = "\0\0\0"

const mask = (text: string): string => text.replace(/\S/g, "x")

const maskMark = /[x\0]/g

const masked = (body: string): string =>
  body
    .replace(/```|~~~/g, fenceMark)
    .replace(address, (_, scheme: string, rest: string) => scheme + mask(rest))
    .replace(quotation, (quoted) => quoted.charAt(0) + mask(quoted.slice(1, -1)) + quoted.slice(-1))

/** Tags and directives under which history is the point, as in a test that a removed option is refused, or sample code. */
const exemptSection = pattern`^(?:@(?:deprecated|since|example|history|version|ts-expect-error)\b|\.\. (?:version\w+|deprecated|code-block)::|
  deprecated(?::|\.| in | since )|(?:change ?log|(?:version |revision )?history|changes):?$|>>> |changed in (?:version )?v?\d)`

const sectionStart = /^(?:@\w|\.\. \w|:\w+[ :](?!`))/

const bullet = /^(?:[-*+•>]|\d{1,2}[.)]|#{1,6}|ABOUTME:) +/

const leadingOrnament = /^[^\p{L}\p{N}`"'(@<[$_.{]+/u

const withoutOrnaments = (line: string): string => {
  const text = line.replace(leadingOrnament, "")
  return "-=*─━#".includes(text.slice(-1)) ? text.replace(/(?<=\S) +[-=*─━#]{2,}$/, "") : text
}

const unfinished = pattern`(?:[,(/+=&—-]|\b${anyOf(`the a an of to in on at by for from with and or but is are was were be as that
  which when if so than not no via into its this we now`)})$`

const opening = cased`^(?:[A-Z][a-z]+(?:-[a-z]+)?[ ,:]|[A-Z][A-Z ]{1,30}(?::| [#(])|A |@\w)`

const sentenceEnd = /(?<!\b(?:e\.g|i\.e|vs|etc|cf|incl|approx)|\.)[.!?]\)?(?= )/gi

interface Line {
  readonly text: string
  readonly start: number
  /** A bullet, a tag or a gap stands before it. */
  readonly apart: boolean
}

const proseLines = (comment: Comment): Array<Line> => {
  const lines: Array<Line> = []
  let offset = comment.start
  let fenced = false
  let exempt = false
  let apart = true
  for (const raw of masked(comment.body).split("\n")) {
    const trimmed = raw.trim()
    const start = offset + raw.length - raw.trimStart().length
    offset += raw.length + 1
    const fence = trimmed.lastIndexOf(fenceMark) === 0
    if (fence) fenced = !fenced
    if (exemptSection.test(trimmed.replace(/^[^@.>\w]+/, ""))) exempt = true
    else if (sectionStart.test(trimmed)) exempt = false
    const item = bullet.exec(trimmed)?.[0] ?? ""
    const rest = trimmed.slice(item.length)
    const text = rest.length > longestSentence ? rest : withoutOrnaments(rest)
    if (fence || fenced || exempt || text === "") apart = true
    else {
      lines.push({ text, start: start + item.length + rest.indexOf(text), apart: apart || item !== "" })
      apart = false
    }
  }
  return lines
}

/** Comments often end a sentence with a line break alone. */
const startsAfresh = (line: Line, previous: Line | undefined): boolean =>
  line.apart || (opening.test(line.text) && !unfinished.test(previous?.text.slice(-12) ?? ""))

const split = (
  { offsets, opens, text }: Omit<Sentence, "written">,
  { body, start: origin }: Comment
): Array<Sentence> => {
  const ends = [...text.matchAll(sentenceEnd)].map((match) => match.index + match[0].length)
  const sentences: Array<Sentence> = []
  let from = 0
  for (const end of [...ends, text.length]) {
    for (let start = from; start < end; start += longestSentence) {
      const stop = Math.min(end, start + longestSentence)
      const own = offsets.slice(start, stop)
      const part = text.slice(start, stop)
      const written = part.replace(maskMark, (_, index: number) => body.charAt((own[index] ?? 0) - origin))
      sentences.push({ text: part, written, offsets: own, opens: opens && start === 0 })
    }
    from = end + 1
  }
  return sentences
}

/** The place in the file of a part of a sentence. */
export const spanIn = ({ offsets }: Sentence, from: number, to: number): Span => ({
  start: offsets[from] ?? 0,
  end: (offsets[to - 1] ?? 0) + 1
})

/** The sentences that a comment says in its own voice: not examples, and not notes of deprecation or version. */
export const sentencesOf = (comment: Comment): Array<Sentence> => {
  const runs: Array<{ text: string; readonly offsets: Array<number>; readonly opens: boolean }> = []
  proseLines(comment).forEach((line, index, lines) => {
    const last = runs.at(-1)
    const run = last && !startsAfresh(line, lines[index - 1]) ? last : { text: "", offsets: [], opens: !last }
    if (run !== last) runs.push(run)
    for (const { 0: token, index: at } of line.text.matchAll(/\S+/g)) {
      const gap = run.text === "" ? "" : " "
      run.text += gap + token
      for (let step = -gap.length; step < token.length; step++) run.offsets.push(line.start + at + step)
    }
  })
  return runs.flatMap((run) => split(run, comment))
}
