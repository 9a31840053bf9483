import { stemsOf } from "../terms.ts"

/** A number in code or in a sentence. */
export interface Quantity {
  /** As it is written, and where its digits stand. */
  readonly text: string
  readonly start: number
  readonly end: number
  /** A version is compared as text. */
  readonly amount: number | string
  readonly unit: Unit | undefined
}

export interface Unit {
  readonly measures: "time" | "size" | "share"
  /** In milliseconds, bytes or wholes. A kilobyte has two readings. */
  readonly factors: ReadonlyArray<number>
}

const second = 1000
const units: ReadonlyArray<readonly [names: RegExp, Unit]> = [
  [/^(?:ms|msecs?|millis|milliseconds?)$/i, { measures: "time", factors: [1] }],
  [/^(?:s|secs?|seconds?)$/i, { measures: "time", factors: [second] }],
  [/^(?:m|[Mm]ins?|[Mm]inutes?|MINUTES?)$/, { measures: "time", factors: [60 * second] }],
  [/^(?:h|hrs?|hours?)$/i, { measures: "time", factors: [3600 * second] }],
  [/^(?:d|days?)$/i, { measures: "time", factors: [86_400 * second] }],
  [/^weeks?$/i, { measures: "time", factors: [604_800 * second] }],
  [/^bytes?$/i, { measures: "size", factors: [1] }],
  [/^k(?:i|i?b)$/i, { measures: "size", factors: [2 ** 10, 1e3] }],
  [/^m(?:i|i?b)$/i, { measures: "size", factors: [2 ** 20, 1e6] }],
  [/^g(?:i|i?b)$/i, { measures: "size", factors: [2 ** 30, 1e9] }],
  [/^(?:%|percent)$/i, { measures: "share", factors: [0.01] }]
]

const unitNamed = (word = ""): Unit | undefined => units.find(([names]) => names.test(word))?.[1]

/** A line that has one unit in its names, as in `timeoutMs` or `Duration::from_secs(5)`. `min` is a minimum there. */
const unitInNames = (code: string): Unit | undefined => {
  const words = code.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []
  const found = new Set(words.flatMap((word) => (/^(?:.|mins?)$/i.test(word) ? [] : (unitNamed(word) ?? []))))
  return found.size === 1 ? [...found][0] : undefined
}

const digits = String.raw`\d[\d_]*(?:\.\d+)?`
const version = String.raw`\d+(?:\.\d+){2,3}`
const goUnit = String.raw`time\.(?:Millisecond|Second|Minute|Hour)\b`
const inCode = new RegExp(
  String.raw`(?:(?<![\w.])|(?<=\bv))(?:(${version})|(${digits}(?: ?(?:\*|<<) ?${digits})*)(?: ?\* ?(${goUnit})|([A-Za-z]{1,3}\b)|_?[iuf]\d+)?(?![\w.]\w)|(?<!\* ?)(${goUnit})(?! ?\*))`,
  "g"
)

const productOf = (text: string): number => {
  const [factors = "", shift = "0"] = text.replaceAll("_", "").split("<<")
  return factors.split("*").reduce((product, factor) => product * Number(factor), 2 ** Number.parseInt(shift))
}

export const quantitiesInCode = (code: string): Array<Quantity> =>
  [...code.matchAll(inCode)].map(({ 0: text, 1: release, 2: product = "1", 3: times, 4: suffix, 5: alone, index }) => {
    const named = (times ?? alone)?.slice("time.".length) ?? suffix
    const rest = code.replace(new RegExp(goUnit, "g"), "")
    return {
      text,
      start: index,
      end: index + text.length,
      amount: release ?? productOf(product),
      unit: release ? undefined : (unitNamed(named) ?? unitInNames(rest))
    }
  })

const numberWords = "zero one two three four five six seven eight nine ten eleven twelve".split(" ")
const inProse = new RegExp(
  String.raw`(?:(?<![\w.#/]|[A-Za-z]-(?:\d+-)?)|(?<=\bv))(?:(${version})|(\d{1,3}(?:,\d{3})+|${digits})(k\b)?|(${numberWords.slice(2).join("|")})\b)(?!\.?\d)(?=[ -]?([A-Za-z]+|%)|)`,
  "g"
)

export const quantitiesInProse = (sentence: string): Array<Quantity> =>
  [...sentence.matchAll(inProse)].map(({ 0: text, 1: release, 2: figures, 3: kilo, 4: word = "", 5: next, index }) => ({
    text,
    start: index,
    end: index + text.length,
    amount: release ?? (figures ? Number(figures.replace(/[,_]/g, "")) * (kilo ? 1000 : 1) : numberWords.indexOf(word)),
    unit: unitNamed(next)
  }))

const isNear = (one: number, other: number): boolean => Math.abs(one - other) <= Math.abs(one) * 1e-9

/** The units that a bare number in code is likely to have. */
const usualFactors = { time: [1, second], size: [1], share: [1] }

/** What to multiply an amount in code by to get it in a sentence's unit. Several, where the code names no unit. */
const scalesOf = (stated: Quantity, { unit }: Quantity): Array<number> => {
  if (!stated.unit) return [1]
  const { factors, measures } = stated.unit
  if (unit && unit.measures !== measures) return []
  const own = unit?.factors ?? [...usualFactors[measures], ...factors]
  return own.flatMap((factor) => factors.map((theirs) => factor / theirs))
}

const scaleOf = (stated: Quantity, actual: Quantity): number | undefined => {
  const [said, held] = [stated.amount, actual.amount]
  return typeof said === "number" && typeof held === "number"
    ? scalesOf(stated, actual).find((scale) => isNear(said, held * scale))
    : undefined
}

/** "30s" states `30_000`, and "version 2.4" states `2.4.0`. */
export const states = (stated: Quantity, actual: Quantity): boolean =>
  typeof actual.amount === "string"
    ? actual.amount === stated.text || actual.amount === `${stated.text}.0`
    : scaleOf(stated, actual) !== undefined

const absoluteOf = ({ amount, unit }: Quantity): number | string =>
  typeof amount === "number" ? amount * (unit?.factors[0] ?? 1) : amount

export const isSameQuantity = (one: Quantity, other: Quantity): boolean =>
  absoluteOf(one) === absoluteOf(other) || (!(one.unit && other.unit) && one.amount === other.amount)

/** The figure that takes the place of `stated`, in the sentence's own unit. */
export const restated = (stated: Quantity, then: Quantity, now: Quantity): string | undefined => {
  if (typeof then.amount === "string" || typeof now.amount === "string") return now.text
  const change = then.unit && now.unit ? (now.unit.factors[0] ?? 1) / (then.unit.factors[0] ?? 1) : 1
  const amount = Number((now.amount * change * (scaleOf(stated, then) ?? 1)).toPrecision(12))
  return /^\d+(?:\.\d{1,3})?$/.test(String(amount)) ? String(amount) : undefined
}

const timeWords = /^(?:timeout|delay|interval|ttl|wait|sleep|dur|expir|backoff|debounc|period|window|deadlin|age)/

/** The line measures the same thing as a sentence's unit does. */
export const sharesUnit = (stated: Quantity, actual: Quantity, code: string): boolean =>
  stated.unit !== undefined &&
  (actual.unit !== undefined || (stated.unit.measures === "time" && stemsOf(code).some((stem) => timeWords.test(stem))))
