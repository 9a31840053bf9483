import * as Either from "effect/Either"
import * as Schema from "effect/Schema"
import { type Force, weakerOf } from "../../domain/policy.ts"
import type { Rule } from "../../rules/rule.ts"
import type { Mention, StatedOptions, Wording } from "../../rules/wording.ts"
import { codeIn } from "../../text/prose.ts"
import type { Span } from "../../text/span.ts"
import type { Directive } from "../directives/directive.ts"
import { isEmphatic } from "../directives/force.ts"
import { directiveAt } from "../directives/parse.ts"
import { isCutShort, isNarrated, isToThePoint, limitOfShape } from "../directives/plainness.ts"
import type { Grounds } from "../grounding/grounds.ts"
import { intersect } from "../grounding/places.ts"
import type { Scope } from "../grounding/qualifier.ts"
import { exceptionsOf, scopeOf } from "../grounding/scope.ts"
import { fitOf } from "./fit.ts"
import { isForAnotherLanguage, isForeign, isOwnVoice, labelledOf, languageFilesOf } from "./languages.ts"
import { type Passage, quoteWithLead } from "./passages.ts"
import { isGeneralTitle } from "./sections.ts"
import { shortlister } from "./shortlist.ts"
import type { Statement } from "./statement.ts"
import { wordingsOf } from "./wordings.ts"

const patternOf = (wording: Wording): RegExp | undefined =>
  "bans" in wording ? wording.bans : "asks" in wording ? wording.asks : "says" in wording ? wording.says : undefined

/** Words this far into a sentence are a detail of it, not its point. */
const latestMention = 240
const mostMentions = 8

const mentionOf = (match: RegExpExecArray, passage: Passage, { folderAt, glob }: Grounds): Mention => {
  const { code, examples, items, masked, plain } = passage
  const from = match.index + match[0].length
  const to = from + masked.slice(from).search(/[^\s,/'"¤](?<!\b(?:o(?=r\b)|or|a(?=nd\b)|an(?=d\b)|and))|$/)
  return {
    groups: match.groups ?? {},
    sentence: plain,
    code: codeIn(passage),
    listed: code.filter(({ end, start }) => end > from && start < to).map(({ end, start }) => plain.slice(start, end)),
    after: plain.slice(to),
    items: items.map((item) => item.plain),
    examples,
    glob,
    folderAt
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

const citesLinter = /\b(?:enforced|(?:es|ox|rs)lint|biome)\b(?![- ](?:disable|ignore))/i

const placeOf = (
  wording: Wording,
  passage: Passage,
  directive: Directive,
  at: Span,
  mention: Mention,
  grounds: Grounds
): Scope => {
  if (wording.frees) return { files: wording.frees.map(grounds.glob), except: [] }
  const own = wording.files?.(mention) ?? []
  if (wording.unscoped) return { files: own.map(grounds.glob), except: [], isInferred: own.length > 0 }
  const scope = scopeOf(passage, directive, at, grounds)
  const section = passage.above.findLast(({ kind }) => kind === "heading")
  const isLocal = wording.local && scope.files.length === 0 && section && passage.above[0] !== section
  return isLocal && !isGeneralTitle(section.plain) ? { ...scope, unplaced: section.plain } : scope
}

const statementAt = (
  match: RegExpExecArray,
  passage: Passage,
  rule: Rule,
  wording: Wording,
  grounds: Grounds
): Statement | undefined => {
  const at = { start: match.index, end: match.index + match[0].length }
  const directive = isQuoted(passage, at.start) ? undefined : directiveAt(passage, at.start)
  const fit = directive && !isNarrated(directive, passage) ? fitOf(wording, directive, passage, at) : undefined
  if (!directive || !fit || (wording.hint && !(fit.affirms && isToThePoint(directive, passage)))) return undefined
  const mention = mentionOf(match, passage, grounds)
  const options = optionsOf(rule, wording, mention)
  if (!options) return undefined
  const scope = placeOf(wording, passage, directive, at, mention, grounds)
  if (wording.hint && scope.unplaced) return undefined
  const { except, hedged } = fit.affirms ? exceptionsOf(passage, directive, at, grounds) : { except: [], hedged: false }
  // That a project uses pnpm is a fact about all of it, which no sample of files can confirm.
  const asFact = (force: Force): Force => (wording.beyondCode && force === "description" ? "convention" : force)
  const limits: Array<Force> = [
    fit.limit,
    asFact(limitOfShape(directive, passage)),
    // "Services must not import X" may mean one layer, although "services" often means all of the code.
    rule.addsUp && scope.files.length === 0 && directive.qualifiers.some(({ kind }) => kind === "subject")
      ? "description"
      : "order",
    wording.hint ? "description" : "order",
    scope.isPartial || (rule.syntax && "bans" in wording && isCutShort(passage, at)) ? "tentative" : "order",
    wording.soft || hedged ? "advice" : "order",
    // What breaks such a rule in merged code is what the team's own linter lets pass.
    citesLinter.test(passage.plain) ? "convention" : "order",
    wording.guideline && !isEmphatic(directive.clause.text) ? "convention" : "order",
    scope.isInferred ? "inferred" : "order"
  ]
  return {
    ...scope,
    except: [...scope.except, ...except, ...(wording.except?.(mention).map(grounds.glob) ?? [])],
    id: rule.id,
    wording,
    affirms: fit.affirms && !wording.frees && !wording.opposes,
    force: limits.reduce(weakerOf, asFact(directive.force)),
    options,
    passage,
    quote: quoteWithLead(passage),
    at
  }
}

const statementsIn = (
  passage: Passage,
  rule: Rule,
  wording: Wording,
  search: RegExp,
  grounds: Grounds
): Array<Statement> => {
  const { plain, topic } = passage
  if (wording.about?.test(`${topic}\n${plain}`) === false) return []
  search.lastIndex = 0
  const statements: Array<Statement> = []
  for (let tries = 0; tries < mostMentions; tries++) {
    const match = search.exec(plain)
    if (!match || match.index > latestMention) break
    const statement = statementAt(match, passage, rule, wording, grounds)
    if (statement) statements.push(statement)
    // A match that states nothing may hold a shorter one that does.
    if (!statement || match[0] === "") search.lastIndex = match.index + 1
  }
  if (statements.length === 0 || !isOwnVoice(passage)) return []
  const language = wording.allLanguages ? languageFilesOf(passage) : isForeign(passage) ? undefined : []
  const isRuledOut =
    wording.unless?.test(labelledOf(passage)) || (wording.anyLanguage && isForAnotherLanguage(passage, grounds))
  return !language || isRuledOut ? [] : statements.map((one) => ({ ...one, files: intersect(one.files, language) }))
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
  grounds: Grounds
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
      return holding.flatMap((passage) => statementsIn(passage, rule, wording, search, grounds))
    })
  )
  return withoutEchoes(statements)
}
