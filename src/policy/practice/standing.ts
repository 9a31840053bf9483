import type { Severity } from "../../domain/finding.ts"
import type { Practice, RuleSetting } from "../../domain/policy.ts"
import { plural } from "../../domain/words.ts"
import { isEmphatic } from "../directives/force.ts"
import { warnedByDefault } from "../settings.ts"
import { roleOf } from "./comparable-files.ts"

export type Standing = Severity | "set-aside"

export interface Ruling {
  readonly standing: Standing
  /** Why it is set aside or lowered. */
  readonly reason: string
}

/** Most files have no occasion to break a rule, so one in twenty that does shows a habit. */
const widely = { files: 3, share: 0.05 }

const enoughFollowers = 3

export const isWidelyBroken = ({ breaking, files }: Practice): boolean =>
  breaking >= widely.files && breaking >= files * widely.share

export const standingAgainstPractice = ({ force }: RuleSetting): Standing =>
  force === "inferred" ? "warning" : "set-aside"

/** A bare imperative is no firm order where this many files do otherwise. */
const deadLetter = { files: 10, share: 1 / 3 }

/** "Use X", with no "must", "always" or "never". */
export const isBareImperative = ({ source }: RuleSetting): boolean => !isEmphatic(source?.text ?? "")

const isDeadLetter = (setting: RuleSetting, { breaking, files }: Practice): boolean =>
  breaking >= deadLetter.files && breaking >= files * deadLetter.share && isBareImperative(setting)

/** A reading that only the code can confirm, so that one file against it is enough. */
export const needsUnanimity = ({ force }: RuleSetting): boolean => force === "tentative" || force === "description"

/** What becomes of a stated rule, given how far comparable files follow it. */
export const standingOf = (setting: RuleSetting, practice: Practice): Standing => {
  const { force, severity } = setting
  if (force === "description")
    return practice.breaking === 0 && practice.files >= enoughFollowers ? severity : "set-aside"
  if (force === "tentative") return practice.breaking === 0 ? severity : "set-aside"
  if (force === "order" && isDeadLetter(setting, practice)) return "set-aside"
  if (force === undefined || force === "order" || !isWidelyBroken(practice)) return severity
  return standingAgainstPractice(setting)
}

/** Stating a rule that warns by default never makes it say less. */
export const aboveDefault = ({ id }: RuleSetting, standing: Standing): Standing =>
  standing === "set-aside" && warnedByDefault.includes(id) ? "warning" : standing

export const isFirm = ({ force }: RuleSetting): boolean => force === "order" || force === "inferred"

/** Nearly all of a file's neighbours must break a firm rule to show that it is not meant for them. For others, a third will do. */
export const isLocalHabit = (setting: RuleSetting, { breaking, files }: Practice): boolean =>
  needsUnanimity(setting) ? breaking > 0 : breaking >= 2 && breaking >= files * (isFirm(setting) ? 0.8 : 1 / 3)

/** How many merged changes must have broken a rule to show that the team allows what it flags. */
const habitInPast = ({ severity, source }: RuleSetting): number =>
  severity === "error" || isEmphatic(source?.text ?? "") ? 3 : 2

const enoughPastChanges = 20

export const rulingByPast = (setting: RuleSetting, { breaking, files }: Practice): Ruling => ({
  standing: (
    needsUnanimity(setting)
      ? breaking > 0 || (setting.force === "description" && files < enoughPastChanges)
      : breaking >= habitInPast(setting)
  )
    ? "set-aside"
    : setting.severity,
  reason:
    breaking > 0
      ? `${breaking} of the last ${files} merged changes did the same`
      : `it is only described, and ${plural(files, "merged change")} cannot confirm it`
})

const fewestSourceFiles = 10

/**
 * A rule is not meant for a group of files that breaks it over twice as often as the source does, as when a linter's
 * config exempts the tests.
 */
export const isExempt = (own: Practice, source: Practice): boolean =>
  source.files >= fewestSourceFiles && source.breaking * 2 * own.files < own.breaking * source.files

export const namesMoreThanSource = ({ files, source }: RuleSetting): boolean =>
  /\b(?:tests?|specs?|scripts|examples|stories|anywhere|everywhere)\b/i.test([...files, source?.text].join(" ")) ||
  files.some((glob) => roleOf(glob) !== "source")

/** A file that already breaks a rule this often shows its own practice, whatever the sample says. */
export const habitInOneFile = (setting: RuleSetting): number => (needsUnanimity(setting) ? 1 : 3)

/** Why a rule is set aside, as the end of a sentence. */
export const reasonOf = ({ breaking, files }: Practice, noun: string): string =>
  breaking === 0
    ? `it is only described, and ${files === 0 ? `no ${noun}` : `just ${plural(files, noun)}`} can confirm it`
    : `${breaking} of ${plural(files, noun)} sampled ${breaking === 1 ? "does" : "do"} otherwise`
