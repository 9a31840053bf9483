import { isPlainWord, libraryNamed, rivalsOf } from "../../rules/general/libraries.ts"
import { directiveAt } from "../directives/parse.ts"
import type { Filled, Reader } from "./reader.ts"

/** "Use Vitest" and "Dates use day.js". A stack's list of libraries chooses none, unless the label names their job. */
export const readChosenLibraries: Reader = (passage) => {
  const { code, label, masked, plain } = passage
  const named = [...plain.matchAll(/@?[A-Za-z][\w/-]*(?:\.js|:test)?/g)].flatMap(({ 0: word, index }) => {
    const isCode = code.some(({ start }) => start === index)
    const isWord = isCode
      ? code.some(({ end }) => end === index + word.length)
      : masked[index] !== "¤" && !isPlainWord(word)
    const library = isWord ? libraryNamed(word) : undefined
    return library ? [{ library, at: { start: index, end: index + word.length } }] : []
  })
  return named.flatMap(({ at, library }): Array<Filled> => {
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
    const hasRival = named.some(
      (other) => rivalsOf(library).includes(other.library) && directiveAt(passage, other.at.start)?.polarity === "for"
    )
    return directive && (isAskedFor || isListed) && !hasRival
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
