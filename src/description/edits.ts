import { authoredText } from "./authored-text.ts"

const buckets = 36
const radix = 36
const digestShape = new RegExp(`^[0-9a-z]{${buckets}}$`)

/** A typo's fix moves one or two letters, so this allows for a few of them and for no new phrase. */
const lettersInTypos = 6

/** One character of these scripts says as much as several letters. */
const ideograph = /[\p{Script=Han}\p{Script=Hangul}]/u

const bucketOf = (letter: string): number => {
  const digit = Number.parseInt(letter, radix)
  return Number.isNaN(digit) ? (letter.codePointAt(0) ?? 0) % buckets : digit
}

/**
 * 36 characters of `0-9a-z` that count the author's letters. Unlike a hash, two digests show how far apart their texts
 * are. Posted reviews store these, so the form must not change.
 */
export const descriptionDigest = (text: string): string => {
  const counts = new Array<number>(buckets).fill(0)
  const words = authoredText(text).toLowerCase().replaceAll("[x]", "")
  for (const [letter] of words.matchAll(/[\p{L}\p{N}]/gu)) {
    const bucket = bucketOf(letter)
    counts[bucket] = (counts[bucket] ?? 0) + (ideograph.test(letter) ? 2 : 1)
  }
  return counts.map((count) => (count % radix).toString(radix)).join("")
}

/**
 * False for ticked boxes, white space, punctuation, a typo's fix and blocks that bots maintain. Keep the stored digest
 * until this is true, so that small edits add up. A digest that cannot be read counts as an edit.
 */
export const isSubstantiveEdit = (storedDigest: string, currentText: string): boolean => {
  if (!digestShape.test(storedDigest)) return true
  const current = descriptionDigest(currentText)
  let distance = 0
  for (let index = 0; index < buckets; index++) {
    const gap = Math.abs(bucketOf(storedDigest.charAt(index)) - bucketOf(current.charAt(index)))
    distance += Math.min(gap, radix - gap)
  }
  return distance > lettersInTypos
}
