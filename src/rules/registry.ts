import { adtRules } from "./adt/registry.ts"
import { commentRules } from "./comments/registry.ts"
import { effectRules } from "./effect/registry.ts"
import { fileRules } from "./files/registry.ts"
import { unusedSuppression } from "./files/unused-suppression.ts"
import { generalRules } from "./general/registry.ts"
import { pullRequestRules } from "./pull-request/registry.ts"
import type { Rule } from "./rule.ts"
import { constructRules } from "./syntax/constructs.ts"
import { declarationRules } from "./syntax/declarations.ts"
import { idiomRules } from "./syntax/idioms.ts"
import { limitRules } from "./syntax/limits.ts"
import { pythonRules } from "./syntax/python.ts"
import { typescriptRules } from "./typescript/registry.ts"

const syntaxRules = [...constructRules, ...idiomRules, ...limitRules, ...declarationRules, ...pythonRules]

export const ruleGroups: ReadonlyArray<{ readonly title: string; readonly rules: ReadonlyArray<Rule> }> = [
  { title: "Comments and prose", rules: commentRules },
  { title: "Files", rules: fileRules },
  { title: "The pull request", rules: pullRequestRules },
  { title: "TypeScript and JavaScript", rules: typescriptRules },
  { title: "Small syntax rules", rules: syntaxRules },
  { title: "Names, paths, text and git", rules: generalRules },
  { title: "Effect", rules: effectRules },
  { title: "Tagged-union modules", rules: adtRules }
]

export const builtInRules: ReadonlyMap<string, Rule> = new Map(
  ruleGroups.flatMap(({ rules }) => rules.map((rule) => [rule.id, rule]))
)

/** Configs may be older than these rules, so a custom rule with one of their ids takes its place. */
export const isReplaceable = (id: string): boolean =>
  [...syntaxRules, ...generalRules, unusedSuppression].some((rule) => rule.id === id)
