import type { Severity } from "../../domain/finding.ts"
import type { Practice, RuleSetting } from "../../domain/policy.ts"
import { plural } from "../../domain/words.ts"

export type Standing = Severity | "set-aside"

/** Most files have no occasion to break a rule, so one in ten that does shows a habit. */
const widely = { files: 3, share: 0.1 }

const enoughFollowers = 3

export const isWidelyBroken = ({ breaking, files }: Practice): boolean =>
  breaking >= widely.files && breaking >= files * widely.share

/** What becomes of a stated rule, given how far comparable files follow it. */
export const standingOf = ({ force, severity }: RuleSetting, practice: Practice): Standing => {
  if (force === "description")
    return practice.breaking === 0 && practice.files >= enoughFollowers ? severity : "set-aside"
  if (force === undefined || force === "order" || !isWidelyBroken(practice)) return severity
  return force === "inferred" ? "warning" : "set-aside"
}

const fewestSourceFiles = 10

/**
 * An order that does not name the tests is only inferred to cover them. That is in doubt where the source follows it and
 * the tests widely do not, as when a linter's config exempts them.
 */
export const exemptsTests = (tests: Practice, source: Practice): boolean =>
  isWidelyBroken(tests) && source.files >= fewestSourceFiles && !isWidelyBroken(source)

export const namesTests = ({ files, source }: RuleSetting): boolean =>
  /\b(?:tests?|specs?|anywhere|everywhere)\b/i.test([...files, source?.text].join(" "))

/** Why a rule is set aside, as the end of a sentence. */
export const reasonOf = ({ breaking, files }: Practice, noun: string): string =>
  breaking === 0
    ? `it is only described, and ${files === 0 ? `no ${noun}` : `just ${plural(files, noun)}`} can confirm it`
    : `${breaking} of ${plural(files, noun)} sampled ${breaking === 1 ? "does" : "do"} otherwise`
