import type { Comment } from "../../../source/comment.ts"
import { citesTicket } from "../../../text/tickets.ts"
import { type Clue, cluesOf, type Evidence, type Kind } from "./cue.ts"
import { examine, mayTellHistory, type Statement } from "./examine.ts"
import type { Sentence } from "./sentences.ts"
import type { Setting } from "./setting.ts"
import { isPartOf, phraseOf, type Sign } from "./signs/signs.ts"
import { weightOf, weightOfClues } from "./signs/weigh.ts"

export interface Verdict {
  /** The words that gave it away. */
  readonly clue: Clue
  /** Those that cues found. Their shape is known, so a fix can be made for them. */
  readonly clues: ReadonlyArray<Clue>
  readonly sentences: ReadonlyArray<Sentence>
  readonly setting: Setting
  /** The evidence is strong enough for a review, where nobody has asked to be shown doubtful cases. */
  readonly isSure: boolean
}

/** The weight, in log-odds, above which a sign makes a finding with no cue's help. */
const enoughAlone = 1

/** About the most that a cue adds. A sign that needs more is not worth the time that running the cues takes. */
const cueWorth = 3

/** Cues of these kinds are so seldom wrong that their sentences need no weighing. */
const sureKinds = new Set<Kind>(["tag", "edit"])

/** The weight above which a cue stands. A short comment has few words to weigh, so it takes more to overrule one. */
const enoughWithCue = ({ body, inTest }: Setting): number => (body.trim().length >= 80 ? 0 : inTest ? -1.5 : -3.5)

interface Weighed {
  readonly sign: Sign
  readonly weight: number
}

interface Reading {
  readonly clues: ReadonlyArray<Clue>
  readonly signs: ReadonlyArray<Weighed>
}

const weigh = ({ findClues, findSigns }: Statement, setting: Setting): Reading => {
  if (findClues(sureKinds).some(({ weak }) => !weak)) return { clues: findClues(), signs: [] }
  const floor = enoughWithCue(setting)
  const alone = findSigns().map((sign) => ({ sign, weight: weightOf(sign) }))
  if (alone.length > 0 && alone.every(({ weight }) => weight + cueWorth <= floor)) return { clues: [], signs: [] }
  const found = findClues()
  const weighed = alone.map(({ sign, weight }) => ({ sign, weight: weight + weightOfClues(sign, found) }))
  const isOverruled = (clue: Clue): boolean => {
    const own = weighed.filter(({ sign }) => isPartOf(sign, clue))
    return own.length > 0 && own.every(({ weight }) => weight <= floor)
  }
  return { clues: found.filter((clue) => !isOverruled(clue)), signs: weighed }
}

/** The weights were fitted to whole files, so they have no say over what a diff shows. */
const read = (statement: Statement, setting: Setting, ofDiff: Evidence | undefined): Reading => {
  const shown = ofDiff && !setting.inMigration ? cluesOf(ofDiff, statement.sentence, setting) : []
  const reading = weigh(statement, setting)
  return shown.length > 0 ? { ...reading, clues: [...statement.findClues(), ...shown] } : reading
}

/** Two weak clues of different kinds in one sentence make a finding. */
const corroborated = (clues: ReadonlyArray<Clue>): Clue | undefined =>
  clues.find((clue, index) => {
    const next = clues[index + 1]
    return next?.sentence === clue.sentence && next.kind !== clue.kind
  })

const heaviest = (signs: ReadonlyArray<Weighed>): Clue | undefined => {
  const [first] = signs.filter(({ weight }) => weight > enoughAlone).sort((a, b) => b.weight - a.weight)
  return first && phraseOf(first.sign)
}

/** A long comment has many chances to look like history, and a test tells its steps in the same words. Both must weigh more. */
const sure = { shortComment: 80, shortParagraph: 120, withCue: 2, withNowInTest: 3, alone: 4 }

const version = /\d\.\d+\.\d|\d\.x\b|\bv\d|@[\w-]+\/|\b[A-Z][a-z]+ \d\d?\b|\b\d\.\d+\b(?![%\w])/

/** A comment that cites a ticket, a version or a package is mostly a deliberate record, and often of other software. */
const isRecord = (body: string): boolean => citesTicket(body) || version.test(body)

const isSureOf = (
  clue: Clue,
  clues: ReadonlyArray<Clue>,
  signs: ReadonlyArray<Weighed>,
  { body, inProse, inTest }: Setting
): boolean => {
  if (!inTest && body.trim().length < (inProse ? sure.shortParagraph : sure.shortComment)) return true
  const firm = clues.filter(({ weak }) => !weak)
  if (firm.some(({ kind, sentence }) => kind === "diff" || (sureKinds.has(kind) && sentence.opens))) return true
  if (isRecord(body)) return false
  // "Extracted so that it can be tested" gives a reason that still holds.
  const hasCue = clues.includes(clue) && clues.some(({ kind }) => kind !== "relocation")
  const withCue = inTest && clue.kind === "present" ? sure.withNowInTest : sure.withCue
  return (hasCue || clue.kind !== "relocation") && signs.some(({ weight }) => weight > (hasCue ? withCue : sure.alone))
}

/** `ofDiff` is evidence that holds for this comment alone. */
export const judge = (
  comment: Comment,
  settingOf: (comment: Comment) => Setting,
  ofDiff?: Evidence
): Verdict | undefined => {
  if (!ofDiff && !mayTellHistory(comment)) return undefined
  const setting = settingOf(comment)
  const statements = examine(comment, setting)
  const readings = statements.map((statement) => read(statement, setting, ofDiff))
  const clues = readings.flatMap(({ clues }) => clues)
  const signs = readings.flatMap(({ signs }) => signs)
  const clue = clues.find(({ weak }) => !weak) ?? corroborated(clues) ?? heaviest(signs)
  if (!clue) return undefined
  const sentences = statements.map(({ sentence }) => sentence)
  return { clue, clues, sentences, setting, isSure: isSureOf(clue, clues, signs, setting) }
}
