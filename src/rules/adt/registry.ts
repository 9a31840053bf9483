import type { Rule } from "../rule.ts"
import { imports } from "./imports.ts"
import { layout } from "./layout.ts"
import { qualifiedTag } from "./qualified-tag.ts"
import { useMake } from "./use-make.ts"

export const adtRules: ReadonlyArray<Rule> = [layout, qualifiedTag, imports, useMake]
