import { closest, distance } from "fastest-levenshtein"

/** A sentence that offers the nearest valid spelling, and lists the choices where they are few. */
export const suggest = (given: string, choices: ReadonlyArray<string>): string => {
  const word = given.slice(0, 100).toLowerCase()
  const nearest =
    choices.find((choice) => word.length > 2 && (choice.startsWith(word) || word.startsWith(choice))) ??
    closest(word, choices)
  const isNear =
    distance(word, nearest) <= Math.max(2, nearest.length / 2) || nearest.startsWith(word) || word.startsWith(nearest)
  if (isNear) return `Did you mean ${nearest}?`
  return choices.length <= 10 ? `Use one of: ${choices.join(", ")}.` : `The nearest is ${nearest}.`
}
