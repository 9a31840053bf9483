import { memoise } from "../../domain/memoise.ts"

/** Words that any match of a pattern must hold. An empty `all` is met by every text. */
export type Requirement = string | { readonly all: Array<Requirement> } | { readonly any: Array<Requirement> }

const token = /[a-z]+|\\k<\w+>|\\u\w{4}|\\x\w\w|\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<\w+>|:))?|\{[\d,]+\}|[^]/gi

/** Shorter words are in nearly every sentence. */
const shortestWord = 3

const isOptional = (quantifier = ""): boolean => quantifier === "?" || quantifier === "*" || quantifier.startsWith("{0")

const parse = (source: string): Requirement => {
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

export const requirementOf: (pattern: RegExp) => Requirement = memoise(({ source }) => parse(source))
