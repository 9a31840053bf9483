/** A class of words, written apart by white space. An underscore stands for the space inside a phrase. */
export const anyOf = (list: string): string => `(?:${list.trim().split(/\s+/).join("|").replaceAll("_", " ")})`

/** The plain words and phrases of such a list, and of the classes in it. */
export const wordsOf = (list: string): Array<string> =>
  list
    .replaceAll("(?:", " ")
    .split(/[\s|)]+/)
    .filter(Boolean)
    .map((words) => words.toLowerCase().replace("_", " "))

const sourceOf = (strings: TemplateStringsArray, parts: ReadonlyArray<string>): string =>
  String.raw(strings, ...parts).replace(/\n */g, "")

/** A regular expression from named parts, in any case. A line break and the indentation after it count for nothing. */
export const pattern = (strings: TemplateStringsArray, ...parts: ReadonlyArray<string>): RegExp =>
  new RegExp(sourceOf(strings, parts), "i")

/** The same, for words that are judged at each place where they stand. */
export const everywhere = (strings: TemplateStringsArray, ...parts: ReadonlyArray<string>): RegExp =>
  new RegExp(sourceOf(strings, parts), "gi")

/** The same, where capitals matter. */
export const cased = (strings: TemplateStringsArray, ...parts: ReadonlyArray<string>): RegExp =>
  new RegExp(sourceOf(strings, parts))
