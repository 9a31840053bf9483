import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import type { Severity } from "../../domain/finding.ts"
import type { Rule } from "../../rules/rule.ts"
import type { Mention, StatedOptions, Wording } from "../../rules/wording.ts"
import type { Span } from "../../source/span.ts"
import { contrastOf } from "./examples.ts"
import type { Passage } from "./passages.ts"
import { type Scope, scopeOf, type ToGlob } from "./scope.ts"
import { isAboutAnotherLanguage } from "./sections.ts"
import { blank } from "./sentences.ts"
import { isSoft, type Stance, stanceAt } from "./stance.ts"

/** What one sentence says of one rule. */
export interface Statement extends Scope {
  readonly id: string
  readonly wording: Wording
  /** False where it calls for, or allows, what the rule flags. */
  readonly affirms: boolean
  readonly severity: Severity
  readonly options: StatedOptions
  readonly passage: Passage
  readonly quote: string
  /** The words of the passage that state it. */
  readonly at: Span
}

const patternOf = (wording: Wording): RegExp =>
  "bans" in wording ? wording.bans : "asks" in wording ? wording.asks : "says" in wording ? wording.says : wording.shows

/** After a bare mention, a verb shows that the sentence describes the thing rather than asks for it. */
const describes =
  /^ (?:is|are|was|were|has|have|can|will|lets?|allows?|handles?|provides?)\b(?! (?:\w+ )?(?:required|preferred|mandatory|enforced|enabled|used|on)\b)/i

const verdictOf = (wording: Wording, stance: Stance, passage: Passage, at: Span): boolean | undefined => {
  const { direct, polarity } = stance
  const isBare = polarity === "none" && passage.kind !== "heading"
  if ("says" in wording) return polarity === "for" || isBare ? true : undefined
  if (!direct) return undefined
  if ("asks" in wording) {
    if (polarity === "against") return wording.options || stance.inherited ? undefined : false
    return polarity === "for" || (isBare && !describes.test(passage.masked.slice(at.end))) ? true : undefined
  }
  if (polarity === "against") return true
  const isUrged =
    polarity === "for" &&
    /^\W*(?:always )?(?:use|prefer) (?:\w+ )?$/i.test(passage.masked.slice(stance.clause.start, at.start))
  return !wording.options && (polarity === "allowed" || isUrged) ? false : undefined
}

const listedAt = ({ code, masked, plain }: Passage, from: number): Array<string> => {
  const run = new RegExp(`^(?:[\\s,/'"]|${blank}|\\bor\\b|\\band\\b)*`).exec(masked.slice(from))?.[0] ?? ""
  return code
    .filter(({ end, start }) => end > from && start < from + run.length)
    .map(({ end, start }) => plain.slice(start, end))
}

const optionsOf = (rule: Rule, { options = {} }: Wording, mention: () => Mention): StatedOptions | undefined => {
  const stated = typeof options === "function" ? options(mention()) : options
  if (!stated || Object.keys(stated).length === 0) return stated
  const isValid =
    rule.options && Either.isRight(Schema.decodeUnknownEither(rule.options)(stated, { onExcessProperty: "error" }))
  return isValid ? stated : undefined
}

const isQuoted = ({ masked, plain }: Passage, at: number): boolean =>
  masked.slice(0, at).split('"').length % 2 === 0 &&
  /^[^"]*(?: [^" ]+){2}/.test(plain.slice(masked.lastIndexOf('"', at) + 1))

const quoteOf = ({ lead, quote }: Passage, { inherited }: Stance): string =>
  inherited && lead?.text ? `${lead.text.replace(/[:.…\s]{1,5}$/, "")}: ${quote}` : quote

const statedInProse = (
  rule: Rule,
  wording: Wording,
  pattern: RegExp,
  passage: Passage,
  glob: ToGlob
): Array<Statement> => {
  const { code, items, label, masked, plain, topic } = passage
  if (wording.about && !wording.about.test(`${topic}\n${plain}`)) return []
  if (wording.unless?.test(`${label}\n${plain}`) || isAboutAnotherLanguage(`${label} ${masked}`)) return []
  return [...plain.matchAll(pattern)].slice(0, 8).flatMap((match) => {
    const at = { start: match.index, end: match.index + match[0].length }
    const stance = stanceAt(masked, at, passage.lead)
    const affirms = isQuoted(passage, at.start) ? undefined : verdictOf(wording, stance, passage, at)
    if (affirms === undefined) return []
    const options = optionsOf(rule, wording, () => ({
      groups: match.groups ?? {},
      sentence: plain,
      code: code.map(({ end, start }) => plain.slice(start, end)),
      listed: listedAt(passage, at.end),
      items: items.map((item) => item.plain),
      glob
    }))
    if (!options) return []
    const read = scopeOf(passage, at, stance.clause, glob)
    const placed = wording.namesPaths
      ? { ...read, files: [], unplaced: undefined }
      : wording.beyondCode
        ? { ...read, unplaced: undefined }
        : read
    const scope = wording.frees ? { files: wording.frees.map(glob), except: [], hedged: false } : placed
    const clause = `${stance.inherited ? passage.lead?.text : /^\W*(?:avoid|prefer\w*)$/i.test(label) ? label : ""} ${masked.slice(stance.clause.start, stance.clause.end)}`
    const severity = scope.hedged || isSoft(clause) ? "warning" : "error"
    return {
      ...scope,
      id: rule.id,
      wording,
      affirms: affirms && !wording.frees,
      severity,
      options,
      passage,
      quote: quoteOf(passage, stance),
      at
    }
  })
}

/** An example is weaker evidence than a sentence, so it gives a warning. Its heading is what a finding quotes. */
const statedInCode = (rules: ReadonlyArray<Rule>, passages: ReadonlyArray<Passage>): Array<Statement> => {
  const examples = passages.flatMap((passage) =>
    passage.example === undefined ? [] : [{ passage, ...contrastOf(passage.example, passage.plain) }]
  )
  return examples.flatMap(({ bad, captions, good, passage: caption }, index) => {
    const better = good || examples[index + 1]?.good || examples[index - 1]?.good
    if (bad === "" || !better) return []
    const passage = caption.plain.length < 24 ? ((caption.above.at(-1) as Passage | undefined) ?? caption) : caption
    return rules.flatMap(({ id, wordings = [] }) =>
      wordings.flatMap((wording) =>
        "shows" in wording &&
        wording.about.test(`${caption.topic}\n${caption.plain}\n${captions}`) &&
        wording.shows.test(bad) &&
        !wording.shows.test(better)
          ? [
              {
                id,
                wording: { ...wording, implied: true },
                affirms: true,
                severity: "warning",
                options: typeof wording.options === "object" ? wording.options : {},
                passage,
                quote: passage.quote,
                at: { start: 0, end: passage.plain.length },
                files: [],
                except: [],
                hedged: false
              } as const
            ]
          : []
      )
    )
  })
}

export const statementsOf = (
  rules: ReadonlyArray<Rule>,
  all: ReadonlyArray<Passage>,
  glob: ToGlob
): Array<Statement> => {
  const passages = all.filter(({ silenced }) => !silenced)
  const sentences = passages.filter(({ kind }) => kind !== "code")
  const inProse = rules.flatMap((rule) =>
    (rule.wordings ?? []).flatMap((wording) => {
      if ("shows" in wording) return []
      const pattern = patternOf(wording)
      const holding = sentences.filter(({ plain }) => pattern.test(plain))
      if (holding.length > 0 && wording.needs && !all.some(({ plain }) => wording.needs?.test(plain))) return []
      return holding.flatMap((passage) =>
        statedInProse(rule, wording, new RegExp(pattern, `${pattern.flags}g`), passage, glob)
      )
    })
  )
  const asides = new Set(
    inProse.flatMap(({ affirms, id, passage }) =>
      affirms ? [passage, ...passage.following, ...passage.items].map(({ quote }) => `${id} ${quote}`) : []
    )
  )
  // What is allowed right beside a rule is its exception, which its scope has already taken in.
  const standing = inProse.filter(
    ({ affirms, id, passage, wording }) => affirms || wording.frees || !asides.has(`${id} ${passage.quote}`)
  )
  return [...standing, ...statedInCode(rules, passages)].sort((a, b) => a.passage.line - b.passage.line)
}
