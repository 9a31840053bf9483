import type { Rule } from "../rule.ts"
import { noEnum } from "./no-enum.ts"

export const typescriptRules: ReadonlyArray<Rule> = [noEnum]
