import { distance } from "fastest-levenshtein"

const bare = (word: string): string => word.replace(/^-+/, "")

const sorted = (word: string): string => [...word].sort().join("")

/** A slip of the finger: one letter in a short word, two swapped letters, or up to a quarter of a long word. */
const isSlip = (word: string, choice: string): boolean =>
  distance(word, choice) <= Math.max(sorted(word) === sorted(choice) ? 2 : 1, choice.length / 4)

/** One is the other's start, or the word lacks only a group or a `no-`. */
const isPart = (word: string, choice: string): boolean =>
  word.length > 2 &&
  (choice.startsWith(word) || word.startsWith(choice) || choice.endsWith(`/${word}`) || choice === `no-${word}`)

/** The choice that `given` is probably a misspelling of. */
export const spellingOf = (given: string, choices: ReadonlyArray<string>): string | undefined => {
  const word = bare(given.slice(0, 100).toLowerCase())
  return choices
    .map((choice) => ({ choice, name: bare(choice.toLowerCase()) }))
    .filter(({ name }) => isPart(word, name) || isSlip(word, name))
    .sort((a, b) => distance(word, a.name) - distance(word, b.name))[0]?.choice
}

/** A sentence that offers a close spelling, or else lists the choices if they are few, or else says `otherwise`. */
export const suggest = (
  given: string,
  choices: ReadonlyArray<string>,
  otherwise: string = "No known name is close to it."
): string => {
  const spelling = spellingOf(given, choices)
  if (spelling !== undefined) return `Did you mean ${spelling}?`
  return choices.length <= 10 ? `Use one of: ${choices.join(", ")}.` : otherwise
}
