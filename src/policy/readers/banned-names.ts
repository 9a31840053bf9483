import { isPlainWord, libraryNamed } from "../../rules/general/libraries.ts"
import { withoutAsides } from "../../text/clauses.ts"
import { codeIn, wordsIn } from "../../text/prose.ts"
import type { Span } from "../../text/span.ts"
import type { Directive } from "../directives/directive.ts"
import { isEmphatic } from "../directives/force.ts"
import { directiveAt } from "../directives/parse.ts"
import { isObjectOf } from "../documents/fit.ts"
import type { Passage } from "../documents/passages.ts"
import { isGeneralTitle } from "../documents/sections.ts"
import type { Grounds } from "../grounding/grounds.ts"
import { pathsIn } from "../grounding/places.ts"
import { groundName, isCommand } from "../grounding/names.ts"
import type { Filled, Reader } from "./reader.ts"

/** Verbs that do something else with a name than use it. */
const otherAct =
  /\b(?:commit|creat|includ|read|giv|provid|mak|emit|generat|mention|push|merg|ship|submit|leav|keep|declar|defin|put|insert|contain|return\b|ha[vs])/i

/** What may follow a name that is banned as a whole. Anything else, such as "with a loop", bans only one use. */
const endsBan =
  /^(?: +(?:directly|explicitly|manually|anywhere|at all|ever|calls?|functions?|methods?|decorators?|macros?|tags?|elements?|attributes?|package|library|module|statements?|for logging))* *(?:$|[.,;:/)]|- |(?:or|and|in|inside|outside|except|unless|instead|for new|is|are)\b)/i

/** Without one of these, "X over Y" says that X is built on Y. */
const choosing = /\b(?:prefer\w*|favou?r|choose|use)\b|¤ over $/i

/** Under such a heading, a rejected name is an example of a poor one. */
const aboutNaming = /\bnaming\b|\bbe called\b|\bas (?:\w+ )?names\b/i

const ordered = /\b(?:always|never|not|don't|must|should|we|please|only) use\b/i

/** Code spans, and outside them the words that can only be names: known libraries, and dependencies with a capital. */
const candidatesIn = ({ code, masked }: Passage, { isDependency }: Grounds): Array<Span> => [
  ...code,
  ...[...masked.matchAll(/[A-Za-z][\w-]*(?:\.js)?/g)]
    .filter(
      ([word]) =>
        (libraryNamed(word) && (word === "moment" || !isPlainWord(word))) ||
        (/[A-Z]/.test(word) && isDependency(word.toLowerCase()))
    )
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length }))
]

/** Skips parsing the many sentences that only mention code. */
const mayReject = ({ lead, masked }: Passage): boolean =>
  lead !== undefined ||
  /\b(?:no|not|never|avoid|don't|instead|rather|over|forbidden|banned|prohibited|blocked)\b/i.test(masked)

const sectionIsGeneral = ({ above }: Passage): boolean => {
  const section = above.findLast(({ isTitle, kind }) => kind === "heading" && !isTitle)
  return section === undefined || isGeneralTitle(section.plain)
}

/** Under one feature's heading, or with a subject that is no path, a ban may be for that alone. The code must bear it out. */
const mayBeLocal = (passage: Passage, { qualifiers }: Directive, at: Span): boolean => {
  const { label, masked } = passage
  return (
    !sectionIsGeneral(passage) ||
    qualifiers.some(({ end, kind, start }) => kind === "subject" && !masked.slice(start, end).includes("¤")) ||
    (/\w (?:\([^()]*\) )?uses? ¤/.test(masked.slice(label.length, at.start)) && !ordered.test(masked))
  )
}

const replacementOf = (passage: Passage, { replacement }: Directive): string | undefined =>
  replacement && codeIn(wordsIn(passage, replacement)).find((code) => /^[<@.]?[\w$.]+(?:\(\)|!| ?\/?>)?$/.test(code))

/** "Never call `x()`", "`a`, not `b`" and "Do not use `ramda`". */
export const readBannedNames: Reader = (passage, grounds) =>
  (mayReject(passage) && !aboutNaming.test(`${passage.topic.split("\n", 1)[0]} ${passage.plain}`)
    ? candidatesIn(passage, grounds)
    : []
  ).flatMap((at): Array<Filled> => {
    const { masked, plain } = passage
    const directive = directiveAt(passage, at.start)
    if (
      !directive ||
      !isObjectOf(directive, passage, at) ||
      /^(?:remove|delete|drop|skip|omit|strip|without|replace|stop)$/i.test(directive.verb)
    )
      return []
    const isBareNegation =
      /^no$/i.test(directive.verb) && directive.start > passage.label.length + 8 && !sectionIsGeneral(passage)
    const isAnswer = /^: no\b/i.test(masked.slice(at.end))
    const isExample = /\((?:e\.g\.|for example)[^()]*(?:instead of|rather than) $/i.test(masked.slice(0, at.start))
    const goesWithAnother = /(?:¤ (?:from|of|on|in|\+)|\badd to) (?:the )?$/.test(masked.slice(0, at.start))
    const isLayer = /^over$/i.test(directive.verb) && !choosing.test(masked.slice(0, at.start))
    const listsCommands = [directive, directive.replacement].some(
      (span) => span && codeIn(wordsIn(passage, span)).some(isCommand)
    )
    if (
      isLayer ||
      listsCommands ||
      isBareNegation ||
      isAnswer ||
      isExample ||
      goesWithAnother ||
      otherAct.test(masked.slice(directive.start, at.start)) ||
      !endsBan.test(withoutAsides(masked.slice(at.end)))
    )
      return []
    const replacement = replacementOf(passage, directive)
    const named = groundName(
      plain.slice(at.start, at.end),
      masked.slice(directive.start, at.start),
      replacement,
      grounds
    )
    if (!named) return []
    const isPlainName = named.id === "restricted-names"
    // After a first clause, a property is mostly a detail of what that clause is about.
    if (isPlainName && directive.clause.previous && /^\w+\.\w/.test(plain.slice(at.start))) return []
    const limit = mayBeLocal(passage, directive, at)
      ? "description"
      : isEmphatic(directive.clause.text) && !isPlainName && !named.isGuess
        ? "convention"
        : isPlainName
          ? "tentative"
          : "advice"
    const offered = directive.replacement ? pathsIn(wordsIn(passage, directive.replacement)) : []
    const owners = offered.filter((path) => path.includes("/")).map(grounds.glob)
    const options = { ...named.options, ...(replacement !== undefined && named.takesReplacement && { replacement }) }
    return [{ id: named.id, options, directive, at, limit, except: owners }]
  })
