import { memoise } from "../../domain/memoise.ts"
import { isPlainWord, libraryNamed, rivalsOf } from "../../rules/general/libraries.ts"
import type { Span } from "../../text/span.ts"
import { directiveAt } from "../directives/parse.ts"
import type { Passage } from "../documents/passages.ts"
import type { Statement } from "../documents/statement.ts"
import type { Filled, Reader } from "./reader.ts"

const librariesIn = memoise(({ code, masked, plain }: Passage): Array<{ library: string; at: Span }> => {
  return [...plain.matchAll(/@?[A-Za-z][\w/-]*(?:\.js|:test)?/g)].flatMap(({ 0: word, index }) => {
    const isCode = code.some(({ start }) => start === index)
    const isWord = isCode
      ? code.some(({ end }) => end === index + word.length)
      : masked[index] !== "¤" && !isPlainWord(word)
    const library = isWord ? libraryNamed(word) : undefined
    return library ? [{ library, at: { start: index, end: index + word.length } }] : []
  })
})

/** "Use Vitest" and "Dates use day.js". A stack's list of libraries chooses none, unless the label names their job. */
export const readChosenLibraries: Reader = (passage) => {
  const { label, masked } = passage
  return librariesIn(passage).flatMap(({ at, library }): Array<Filled> => {
    const directive = directiveAt(passage, at.start)
    const before = directive ? masked.slice(directive.start, at.start) : ""
    const isAskedFor =
      directive?.polarity === "for" &&
      /^(?:us|prefer|always)/i.test(directive.verb) &&
      /^(?: use| the| native| built-in| node(?:\.js)?(?:'s)?)* *$/i.test(before)
    const isListed =
      directive?.polarity === "none" &&
      (at.start <= label.length + 2 && label !== ""
        ? /framework|runner|library|test|state|validation|orm|dates|http|logging/i.test(label)
        : at.start === 0 && masked.slice(at.end).startsWith(" for "))
    return directive && (isAskedFor || isListed)
      ? [
          {
            id: "preferred-library",
            options: { use: [library] },
            directive: { ...directive, force: "advice" },
            at,
            limit: "advice",
            files: []
          }
        ]
      : []
  })
}

/** A document that speaks of a rival in another sentence, and does not reject it, has given each library a part of the job. */
export const withoutSharedJobs = (
  statements: ReadonlyArray<Statement>,
  passages: ReadonlyArray<Passage>
): Array<Statement> =>
  statements.filter(({ id, options, passage: own }) => {
    const rivals = id === "preferred-library" ? rivalsOf(String(options.use)) : []
    const accepts = (passage: Passage): boolean =>
      librariesIn(passage).some(({ at, library }) => {
        const polarity = rivals.includes(library) ? directiveAt(passage, at.start)?.polarity : "against"
        return passage === own ? polarity === "for" : polarity !== "against"
      })
    return rivals.length === 0 || !passages.some(accepts)
  })
