import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import type { Rule } from "../../rules/rule.ts"
import type { Mention, StatedOptions, Wording } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import { exceptionsTo } from "./exceptions.ts"
import { type Passage, quoteWithLead } from "./passages.ts"
import { codeIn } from "../../text/prose.ts"
import { type Scope, scopeOf } from "./scope.ts"
import { isAboutAnotherLanguage, isGeneralTitle } from "./sections.ts"
import { shortlister } from "./shortlist.ts"
import { type Stance, stanceAt } from "./stance.ts"
import type { Statement } from "./statement.ts"
import { isSoft } from "./strength.ts"
import { wordingsOf } from "./wordings.ts"
import type { Locator } from "./written-paths.ts"

const patternOf = (wording: Wording): RegExp | undefined =>
  "bans" in wording ? wording.bans : "asks" in wording ? wording.asks : "says" in wording ? wording.says : undefined

/** Words this far into a sentence are a detail of it, not its point. */
const latestMention = 240
const mostMentions = 8

/** After a bare mention, these show that the sentence describes the thing rather than asks for it. */
const describing = /^ (?:is|are|was|were|has|have|can|will|lets?|allows?|handles?|provides?|first|last|of|from)\b/i
const requiring = /^ (?:is|are) (?:\w+ )?(?:required|preferred|mandatory|enforced|enabled|used|on)\b/i
const glossaryEntry = /^¤+(?::| -) /
const urging = /^\W*(?:always )?(?:use|prefer) (?:\w+ )?$/i

/** True where the sentence states the rule, and false where it calls for the opposite. */
const verdictOf = (wording: Wording, stance: Stance, { kind, masked }: Passage, at: Span): boolean | undefined => {
  const { clause, direct, polarity } = stance
  const isBare = polarity === "none" && kind !== "heading"
  const after = masked.slice(at.end)
  if ("says" in wording) return polarity === "for" || isBare ? true : undefined
  if (!direct) return undefined
  if ("asks" in wording) {
    if (polarity === "against") return wording.options || stance.inherited || describing.test(after) ? undefined : false
    const standsAlone =
      isBare && at.start < 60 && !/ - |\(| to $/.test(masked.slice(0, at.start)) && !glossaryEntry.test(masked)
    return polarity === "for" || requiring.test(after) || (standsAlone && !describing.test(after)) ? true : undefined
  }
  if (polarity === "against") return true
  const isUrged = polarity === "for" && urging.test(masked.slice(clause.start, at.start))
  return !wording.options && (polarity === "allowed" || isUrged) ? false : undefined
}

const mentionOf = (match: RegExpExecArray, passage: Passage, { glob }: Locator): Mention => {
  const { code, items, masked, plain } = passage
  const from = match.index + match[0].length
  const to = from + masked.slice(from).search(/[^\s,/'"¤](?<!\b(?:o(?=r\b)|or|a(?=nd\b)|an(?=d\b)|and))|$/)
  return {
    groups: match.groups ?? {},
    sentence: plain,
    code: codeIn(passage),
    listed: code.filter(({ end, start }) => end > from && start < to).map(({ end, start }) => plain.slice(start, end)),
    after: plain.slice(to),
    items: items.map((item) => item.plain),
    glob
  }
}

const optionsOf = (rule: Rule, { options = {} }: Wording, mention: Mention): StatedOptions | undefined => {
  const stated = typeof options === "function" ? options(mention) : options
  if (!stated || Object.keys(stated).length === 0) return stated
  const decoded = rule.options && Schema.decodeUnknownEither(rule.options)(stated, { onExcessProperty: "error" })
  return decoded && Either.isRight(decoded) ? stated : undefined
}

/** A quotation of three words or more is somebody else's sentence. */
const isQuoted = ({ masked, plain }: Passage, at: number): boolean =>
  masked.slice(0, at).split('"').length % 2 === 0 &&
  /^[^" ]*(?: [^" ]+){2}/.test(plain.slice(masked.lastIndexOf('"', at) + 1))

const placeOf = (wording: Wording, passage: Passage, at: Span, { clause }: Stance, locator: Locator): Scope => {
  if (wording.frees) return { files: wording.frees.map(locator.glob), except: [] }
  if (wording.unscoped) return { files: [], except: [] }
  const scope = scopeOf(passage, at, clause, locator)
  const section = passage.above.findLast(({ kind }) => kind === "heading")
  const isLocal = wording.local && scope.files.length === 0 && section && passage.above[0] !== section
  return isLocal && !isGeneralTitle(section.plain) ? { ...scope, unplaced: section.plain } : scope
}

const statementAt = (
  match: RegExpExecArray,
  passage: Passage,
  rule: Rule,
  wording: Wording,
  locator: Locator
): Statement | undefined => {
  const { label, lead, masked } = passage
  const at = { start: match.index, end: match.index + match[0].length }
  const stance = stanceAt(masked, at, lead)
  const affirms = isQuoted(passage, at.start) ? undefined : verdictOf(wording, stance, passage, at)
  if (affirms === undefined) return undefined
  const mention = mentionOf(match, passage, locator)
  const options = optionsOf(rule, wording, mention)
  if (!options) return undefined
  const scope = placeOf(wording, passage, at, stance, locator)
  const { except, hedged } = affirms ? exceptionsTo(passage, at, locator) : { except: [], hedged: false }
  const force = [
    stance.inherited ? lead?.text : /^\W*(?:avoid|prefer\w*)$/i.test(label) ? label : "",
    masked.slice(stance.clause.start, "says" in wording ? at.end : at.start),
    masked.slice(at.end, stance.clause.end)
  ]
  return {
    ...scope,
    except: [...scope.except, ...except, ...(wording.except?.(mention).map(locator.glob) ?? [])],
    id: rule.id,
    wording,
    affirms: affirms && !wording.frees,
    severity: wording.soft || hedged || isSoft(force.join(" ")) ? "warning" : "error",
    options,
    passage,
    quote: quoteWithLead(passage),
    at
  }
}

/** "`review` at `skills/review.md`: tighten the types" says what another document is for. */
const catalogueEntry = /^[^:]{0,120}\.mdc?(?::| - )|^[^:]{0,40}: \S+\.mdc? - /

const statementsIn = (
  passage: Passage,
  rule: Rule,
  wording: Wording,
  search: RegExp,
  locator: Locator
): Array<Statement> => {
  const { label, plain, topic } = passage
  if (wording.about?.test(`${topic}\n${plain}`) === false) return []
  search.lastIndex = 0
  const statements: Array<Statement> = []
  for (let tries = 0; tries < mostMentions; tries++) {
    const match = search.exec(plain)
    if (!match || match.index > latestMention) break
    const statement = statementAt(match, passage, rule, wording, locator)
    if (statement) statements.push(statement)
    // A match that states nothing may hold a shorter one that does.
    if (!statement || match[0] === "") search.lastIndex = match.index + 1
  }
  const labelled = plain.startsWith(label) ? plain : `${label}: ${plain}`
  const isRuledOut = (): boolean =>
    wording.unless?.test(labelled) || isAboutAnotherLanguage(labelled) || catalogueEntry.test(plain)
  return statements.length === 0 || isRuledOut() ? [] : statements
}

const isConfined = ({ files, unplaced }: Statement): boolean => files.length > 0 || unplaced !== undefined

/**
 * What is allowed right beside a rule is its exception, which its scope has already taken in. And a sentence that
 * names a thing twice, once with a place, means it in that place.
 */
const withoutEchoes = (statements: ReadonlyArray<Statement>): Array<Statement> => {
  const affirming = statements.filter(({ affirms }) => affirms)
  const besideRule = new Set(
    affirming.flatMap(({ id, passage }) =>
      [passage, ...passage.following, ...passage.items].map(({ quote }) => `${id} ${quote}`)
    )
  )
  const keyOf = ({ id, options, passage }: Statement): string =>
    JSON.stringify([id, options, passage.quote, passage.line])
  const confined = new Set(affirming.filter(isConfined).map(keyOf))
  return statements.filter((statement) =>
    statement.affirms
      ? isConfined(statement) || !confined.has(keyOf(statement))
      : statement.wording.frees || !besideRule.has(`${statement.id} ${statement.passage.quote}`)
  )
}

export const statedInProse = (
  rules: ReadonlyArray<Rule>,
  passages: ReadonlyArray<Passage>,
  locator: Locator
): Array<Statement> => {
  const shortlist = shortlister(passages)
  const statements = rules.flatMap((rule) =>
    wordingsOf(rule).flatMap((wording) => {
      const pattern = patternOf(wording)
      if (!pattern) return []
      const holding = shortlist(pattern)
      const { needs } = wording
      if (holding.length === 0 || (needs && !passages.some(({ plain }) => needs.test(plain)))) return []
      const search = new RegExp(pattern, `${pattern.flags}g`)
      return holding.flatMap((passage) => statementsIn(passage, rule, wording, search, locator))
    })
  )
  return withoutEchoes(statements)
}
