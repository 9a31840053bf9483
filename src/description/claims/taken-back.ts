import { nameOf } from "../../domain/paths.ts"
import { isProgram, languageOf } from "../../source/language.ts"
import { declaredBy, isCompound, spansOf, tokensOf } from "../code-words.ts"
import { functionsAround, isImport, type Line, shapeOf, stringsOf, withoutMessages, wordsOf } from "../facts/lines.ts"
import type { Edit, Push } from "../facts/push.ts"
import type { Passage } from "../passages.ts"
import { countShared, stemsOf, termsOf, topicsOf } from "../terms.ts"
import { bestClaimOf, bestOf, type Contradiction, contextOf, isShort, speaksOf } from "./contradiction.ts"

/** A push that writes more than this may do the same thing in another way. */
const mostLinesGained = 12

const binding = /\b(?:const|let(?: mut)?|var) (\w+)|^\s*(\w+)(?:, \w+)* :?= /

const localsOf = (lines: ReadonlyArray<Line>): Set<string> =>
  new Set(lines.flatMap(({ code }) => binding.exec(code)?.slice(1).find(Boolean) ?? declaredBy(code) ?? []))

const isLogging = ({ code }: Line): boolean =>
  /^\s*(?:\w+\.)?(?:console|log|logger|logging|tracing|debug|e?print\w*)[.:!(]/.test(code)

const isReadable = ({ path }: Line): boolean =>
  isProgram(languageOf(path)) || (/\.(?:json|ya?ml|toml)$/.test(path) && !path.startsWith("."))

const meansSomething = (word: string): boolean => topicsOf(word).size > 0

/** The lines that did something which the push does nowhere else. A rewrite brings new words, and this does not. */
const deletedBy = ({ gained, lost }: Edit, regained: ReadonlySet<string>): Array<Line> => {
  const [known, locals] = [new Set(lost.flatMap(({ code }) => tokensOf(code))), localsOf(gained)]
  const isFresh = (word: string): boolean => !known.has(word) && !locals.has(word) && meansSomething(word)
  if (gained.some(({ code }) => tokensOf(code).some(isFresh) || code.includes("*"))) return []
  const lines = lost.filter((line) => isReadable(line) && !isImport(line) && !isLogging(line))
  const words = [...new Set(lines.flatMap(wordsOf))].filter(meansSomething)
  const isMoved = gained.length === 0 && words.filter((word) => regained.has(word)).length >= words.length / 2
  return isMoved || words.length + lines.flatMap(stringsOf).length === 0 ? [] : lines
}

const everyPlace =
  /\b(?:both|all (?:two|three|four|five|\d)|(?:two|three|four|five|[2-9]) (?:\w+ )?(?:places|locations|sites|paths|handlers|cases|checks|branches))\b/i
const tellsOfRemoval = /\b(?:remov|delet|drop|revert|simplif|replac)\w*|\bno longer\b|\binstead of\b/i

/** Behaviour that the description tells of, and whose code a push has deleted. */
export const takenBack = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> => {
  const gained = push.edits.flatMap((edit) => edit.gained)
  if (gained.length > mostLinesGained) return []
  const regained = new Set(gained.flatMap(wordsOf))
  const heldWords = new Set([...push.held.flatMap(wordsOf), ...regained])
  const heldTerms = new Set([...heldWords].flatMap(stemsOf))
  const sentences = passages
    .filter(({ text }) => !tellsOfRemoval.test(text.split(/[,;]| so | and /, 1)[0] ?? ""))
    .map((passage) => ({ passage, topics: topicsOf(passage.text), stems: new Set(stemsOf(passage.text)) }))
  const reverts = passages.filter(({ text }) => /\b(?:revert\w*|backed out|taken back|rolled back)\b/i.test(text))
  let heldFunctions: ReadonlySet<string> | undefined

  return push.edits.flatMap((edit) => {
    const lines = deletedBy(edit, regained)
    const [first] = lines
    if (!first || reverts.some(({ text }) => text.includes(nameOf(first.path)))) return []
    // A rewrite may drop its own variables, and keep what they stood for.
    const locals = gained.length > 0 ? localsOf(push.edits.flatMap(({ lost }) => lost)) : new Set<string>()
    const words = [...new Set(lines.flatMap(wordsOf))].filter((word) => !heldWords.has(word) && !locals.has(word))
    const vanished = new Set(words.flatMap(termsOf).filter((term) => !heldTerms.has(term)))
    const strings = lines
      .flatMap(stringsOf)
      .filter((text) => text.length > 2 && tokensOf(text).some((word) => words.includes(word)))
    const left = functionsAround(first)
      .slice(0, gained.length === 0 ? 1 : 0)
      .filter(
        (name) => !heldWords.has(name) && !(heldFunctions ??= new Set(push.held.flatMap(functionsAround))).has(name)
      )
    const names = [...[...words, ...left].filter(isCompound), ...strings]
    const site = new Set([...topicsOf(lines.map(({ code }) => withoutMessages(code)).join(" ")), ...contextOf(first)])
    const hasTwin =
      gained.length === 0 && push.held.some(({ code }) => /\w{3}/.test(code) && shapeOf(code) === shapeOf(first.code))

    const scoreOf = ({ passage, stems, topics }: (typeof sentences)[number]): number => {
      if (!speaksOf(passage, first, push)) return 0
      const isSpelledOut = (word: string): boolean =>
        termsOf(word).length > 0 && stemsOf(word).every((stem) => stems.has(stem))
      const signs = [
        Math.min(2, countShared(vanished, stems)),
        2 * Number(names.some((name) => spansOf(passage.text, name).length > 0)),
        Math.max(0, ...words.filter(isSpelledOut).map((word) => (isCompound(word) ? 1 : 0.5))),
        Number(words.some((word) => passage.text.includes(`\`${word}\``) || passage.text.includes(`\`${word}(`))),
        Number(hasTwin && everyPlace.test(passage.text))
      ].reduce((sum, sign) => sum + sign)
      const shared = countShared(
        [...site].filter((topic) => !vanished.has(topic)),
        topics
      )

      const support = shared + Number(isShort(topics))
      return signs === 0 ? 0 : signs + Math.min(2, support) / 2
    }
    const best = bestClaimOf(sentences, scoreOf, 2)
    if (!best) return []
    const was = bestOf(
      lines,
      ({ code }) => countShared(topicsOf(code), best.topics) + 2 * countShared(termsOf(code), vanished),
      0
    )
    return {
      passage: best.passage,
      says: "tells of something that the code did here",
      but: "the branch has since taken that out",
      was,
      now: edit.gained.at(-1),
      place: edit.place
    }
  })
}
