import type { Rule } from "../rule.ts"
import { descriptionCurrent } from "./description-current.ts"
import { prSections } from "./pr-sections.ts"
import { prTitle } from "./pr-title.ts"

export const pullRequestRules: ReadonlyArray<Rule> = [descriptionCurrent, prTitle, prSections]
