import { byPosition, type Finding, Fingerprint, type Observation } from "./finding.ts"

/** 64-bit FNV-1a over UTF-16 code units, in hex. Posted reviews store these, so the function must never change. */
export const hashText = (text: string): string => {
  let hash = 0xcbf29ce484222325n
  for (let index = 0; index < text.length; index++) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n)
  }
  return hash.toString(16).padStart(16, "0")
}

/** Drops what a formatter may change: white space, quote style, commas and semicolons. */
export const normalise = (text: string): string => text.replace(/[\s,;]+/g, "").replaceAll("'", '"')

/** Sorts, and names each finding by its rule, path, normalised text and occurrence, never by its line number. */
export const identify = (observations: ReadonlyArray<Observation>): Array<Finding> => {
  const occurrences = new Map<string, number>()
  return observations.toSorted(byPosition).map((observation) => {
    const text = normalise(observation.excerpt?.split("\n", 1)[0] ?? observation.message)
    const key = [observation.rule, observation.path ?? "", text].join("\0")
    const occurrence = occurrences.get(key) ?? 0
    occurrences.set(key, occurrence + 1)
    return { ...observation, fingerprint: Fingerprint.make(hashText(`${key}\0${occurrence}`)) }
  })
}
