import type { ChangedFile } from "../domain/change.ts"
import type { Span } from "../text/span.ts"

/** Beyond this a line is data, and its start stands for all of it. */
const longestLine = 4000

export const tokensOf = (line: string): Array<string> => line.slice(0, longestLine).match(/[\p{L}\p{N}_]+/gu) ?? []

export const addedLinesOf = (file: ChangedFile): Array<string> => file.hunks.flatMap(({ added }) => added)

export const removedLinesOf = (file: ChangedFile): Array<string> => file.hunks.flatMap(({ removed }) => removed)

export const changedLinesOf = (file: ChangedFile): Array<string> => addedLinesOf(file).concat(removedLinesOf(file))

/** A name of several words, such as `retryLimit` or `MAX_AGE`, which two texts rarely share by chance. */
export const isCompound = (token: string): boolean => /[a-z\d][A-Z]|[A-Z]{2}[a-z]{2}|[A-Za-z\d]_[A-Za-z]/.test(token)

const modifiers = /(?:(?:export|default|declare|abstract|async|public|private|static|pub(?:\(\w+\))?) ){0,4}/.source
const definers = /(?:function\*?|class|interface|type|enum|struct|trait|def|fn|fun|func(?: \([^)]{0,80}\))?)/.source
const definition = new RegExp(`^\\s*${modifiers}${definers} ([A-Za-z_]\\w*)`)
const topLevelBinding = new RegExp(`^${modifiers}(?:const|let|var) ([A-Za-z_]\\w*)`)

/** The function, type or top-level constant that a line declares, in any common language. */
export const declaredBy = (line: string): string | undefined => {
  const start = line.slice(0, longestLine)
  return /^\s*type \w+,?$/.test(start) ? undefined : (definition.exec(start) ?? topLevelBinding.exec(start))?.[1]
}

export const exportedBy = (line: string): string | undefined =>
  /^(?:export |pub |(?:def|class) [A-Za-z]|(?:func|type) [A-Z])/.test(line) ? declaredBy(line) : undefined

export type Tally = Map<string, number>

export const add = (tally: Tally, key: string, amount: number): void => {
  tally.set(key, (tally.get(key) ?? 0) + amount)
}

export const isFileName = (name: string): boolean => /^[^\s*{}<>]*\.[A-Za-z]\w{0,9}$/.test(name)

export const isFlag = (name: string): boolean => /^--[a-z][a-z\d-]*$/.test(name)

/** `Cache.evictAll` and `<Avatar />` name `evictAll` and `Avatar`. */
export const identifierOf = (name: string): string | undefined =>
  isFlag(name) ? name : /^<?(?:\w+(?:\.|::|#))*([A-Za-z_]\w{2,})(?: ?\/?>)?$/.exec(name)?.[1]

/** `maxAge`, `max_age` and `--max-age` are one setting in three places. */
export const lettersOf = (text: string): string => text.toLowerCase().replace(/[-_]/g, "")

/** Where `part` stands in `text` as a whole, and not inside a longer name. */
export const spansOf = (text: string, part: string): Array<Span> =>
  [...text.matchAll(new RegExp(`(?<!\\w-?)${part.replace(/\W/g, "\\$&")}(?!-?\\w)`, "g"))].map(({ index }) => ({
    start: index,
    end: index + part.length
  }))
