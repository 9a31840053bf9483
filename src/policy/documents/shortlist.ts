/** Words that any match of a pattern must hold. An empty `all` is met by every text. */
type Requirement = string | { readonly all: Array<Requirement> } | { readonly any: Array<Requirement> }

const token = /[a-z]+|\\k<\w+>|\\u\w{4}|\\x\w\w|\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<\w+>|:))?|\{[\d,]+\}|[^]/gi

/** Shorter words are in nearly every sentence. */
const shortestWord = 3

const isOptional = (quantifier = ""): boolean => quantifier === "?" || quantifier === "*" || quantifier.startsWith("{0")

const requirementOf = (source: string): Requirement => {
  const tokens = source.toLowerCase().match(token) ?? []
  let at = 0
  const group = (): Requirement => {
    let all: Array<Requirement> = []
    const any = [{ all }]
    for (let text = tokens[at++]; text !== undefined && text !== ")"; text = tokens[at++]) {
      if (text === "|") any.push({ all: (all = []) })
      else if (text.startsWith("(")) {
        const inner = group()
        if (!text.endsWith("!") && !isOptional(tokens[at])) all.push(inner)
      } else if (text >= "a" && text < "{") {
        const word = isOptional(tokens[at]) ? text.slice(0, -1) : text
        if (word.length >= shortestWord) all.push(word)
      }
    }
    return { any }
  }
  return group()
}

const requirements = new WeakMap<RegExp, Requirement>()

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
    return parts.length > 1 && !parts.includes(among)
      ? [...new Set(parts.flat())]
      : parts.length > 1
        ? among
        : (parts[0] ?? [])
  }
  const everyIndex = [...texts.keys()]
  return (pattern) => {
    const requirement = requirements.get(pattern) ?? requirementOf(pattern.source)
    requirements.set(pattern, requirement)
    return select(requirement, everyIndex).flatMap((index) => texts[index] ?? [])
  }
}
