import { type Requirement, requirementOf } from "./required-words.ts"

/**
 * Picks the texts that a pattern could match, by the plain words that it requires. Compiling every rule's patterns
 * costs far more than running them, and most documents have the words for only a few.
 */
export const shortlister = <T extends { readonly plain: string }>(
  texts: ReadonlyArray<T>
): ((pattern: RegExp) => Array<T>) => {
  const lowered = texts.map(({ plain }) => plain.toLowerCase())
  const whole = lowered.join("\n")
  const present = new Map<string, boolean>()
  const select = (requirement: Requirement, among: ReadonlyArray<number>): ReadonlyArray<number> => {
    if (among.length === 0) return among
    if (typeof requirement === "string") {
      if (!present.has(requirement)) present.set(requirement, whole.includes(requirement))
      return present.get(requirement) ? among.filter((index) => lowered[index]?.includes(requirement)) : []
    }
    if ("all" in requirement) return requirement.all.reduce((left, part) => select(part, left), among)
    const parts = requirement.any.map((part) => select(part, among)).filter(({ length }) => length > 0)
    if (parts.length <= 1) return parts[0] ?? []
    return parts.includes(among) ? among : [...new Set(parts.flat())]
  }
  const everyIndex = [...texts.keys()]
  return (pattern) => select(requirementOf(pattern), everyIndex).flatMap((index) => texts[index] ?? [])
}
