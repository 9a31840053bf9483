import { tokensOf } from "./code-words.ts"

const suffix = /(?:ations?|ators?|ating|ated|ates?|ings?|ions?|ments?|ers?|ors?|ies|ied|able|ed|es|ly|[esy])$/
const shortestStem = 3

/** Crude, but "validates", "validation" and "validator" meet. */
const stemOf = (word: string): string => {
  const stem = word.replace(suffix, "").replace(/(.)\1$/, "$1")
  return stem.length < shortestStem ? word : stem
}

/** The stems of the words in prose or code: `retryLimits` gives those of "retry" and "limit". */
export const stemsOf = (line: string): Array<string> =>
  tokensOf(line)
    .flatMap((token) => token.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+/gu) ?? [])
    .filter((word) => word.length >= shortestStem)
    .map((word) => stemOf(word.toLowerCase()))

/** The keywords of programs and the small words of English. */
const grammar = `
  const let var func def function return string number boolean bool int void null nil none undefined true false type typeof
  instanceof interface class struct enum impl pub mut self this export import from require package module default async
  await promise new for while else switch case break continue try catch finally throw extends readonly private public
  static constructor any unknown never record array object
  the and not are was were been but with without when then than that these those which what where how why who its our
  you they them their there here into onto over under out off only also all each every some both other same such more
  most less can could may must should would will does did have had now still just already instead because before after
  about via per one two get set has add use fix feat chore refactor change`

/** Words of any program and of any description, which say little of a subject. */
const generic = `
  map push join split slice trim filter find
  includes length len size count max min math json parse stringify fmt errorf sprintf ctx context err error log console
  name value key data item list entry result options opts params args props index text path file dir src lib utils main
  internal app core node message info status state start end run create build make read write check handle update
  remove delete call apply init load process resolve config test code line div span dist com github http https www
  first last next existing current support summary issue pull
  request commit branch pass fail work need keep allow ensure like see way well expected valid invalid required optional`

/** A description and its code often choose different words of one of these groups. */
const synonyms = [
  "limit max maximum cap ceiling bound threshold",
  "retry attempt tries",
  "timeout deadline",
  "delay wait sleep backoff debounce",
  "interval period poll",
  "ttl expire expiry expiration age lifetime cache",
  "min minimum least",
  "concurrency concurrent parallel worker"
]

const stemsIn = (words: string): Array<string> => words.trim().split(/\s+/).map(stemOf)

let common: ReadonlySet<string> | undefined
let topics: ReadonlyMap<string, string> | undefined

/** The stems that tell what a text is about. */
export const termsOf = (line: string): Array<string> => {
  const ignored = (common ??= new Set(stemsIn(`${grammar} ${generic}`)))
  return stemsOf(line).filter((stem) => !ignored.has(stem))
}

/** The stems that can tie one sentence to one line: generic words count too, and synonyms are one. */
export const topicsOf = (text: string): Set<string> => {
  const known = (topics ??= new Map([
    ...stemsIn(grammar).map((stem) => [stem, ""] as const),
    ...synonyms.map(stemsIn).flatMap((group) => group.map((stem) => [stem, group[0] ?? stem] as const))
  ]))
  const stems = stemsOf(
    text.replace(/\b(?:up to|at most|no more than)\b/gi, "limit").replace(/\btimes? out\b/gi, "timeout")
  )
  return new Set(stems.map((stem) => known.get(stem) ?? stem).filter(Boolean))
}

export const countShared = (one: Iterable<string>, other: ReadonlySet<string>): number =>
  [...new Set(one)].filter((stem) => other.has(stem)).length
