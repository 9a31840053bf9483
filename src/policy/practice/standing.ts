import type { Severity } from "../../domain/finding.ts"
import type { Practice, RuleSetting } from "../../domain/policy.ts"
import { plural } from "../../domain/words.ts"

export type Standing = Severity | "set-aside"

/** Most files have no occasion to break a rule, so one in twenty that does shows a habit. */
const widely = { files: 3, share: 0.05 }

const enoughFollowers = 3

export const isWidelyBroken = ({ breaking, files }: Practice): boolean =>
  breaking >= widely.files && breaking >= files * widely.share

export const standingAgainstPractice = ({ force }: RuleSetting): Standing =>
  force === "inferred" ? "warning" : "set-aside"

/** What becomes of a stated rule, given how far comparable files follow it. */
export const standingOf = (setting: RuleSetting, practice: Practice): Standing => {
  const { force, severity } = setting
  if (force === "description")
    return practice.breaking === 0 && practice.files >= enoughFollowers ? severity : "set-aside"
  if (force === undefined || force === "order" || !isWidelyBroken(practice)) return severity
  return standingAgainstPractice(setting)
}

const fewestSourceFiles = 10

/**
 * A rule is not meant for a group of files that breaks it over twice as often as the source does, as when a linter's
 * config exempts the tests.
 */
export const isExempt = (own: Practice, source: Practice): boolean =>
  source.files >= fewestSourceFiles && source.breaking * 2 * own.files < own.breaking * source.files

export const namesMoreThanSource = ({ files, source }: RuleSetting): boolean =>
  /\b(?:tests?|specs?|scripts|examples|anywhere|everywhere)\b/i.test([...files, source?.text].join(" "))

/** A file that already breaks a rule this often shows its own practice, whatever the sample says. */
export const habitInOneFile = 3

/** Why a rule is set aside, as the end of a sentence. */
export const reasonOf = ({ breaking, files }: Practice, noun: string): string =>
  breaking === 0
    ? `it is only described, and ${files === 0 ? `no ${noun}` : `just ${plural(files, noun)}`} can confirm it`
    : `${breaking} of ${plural(files, noun)} sampled ${breaking === 1 ? "does" : "do"} otherwise`
