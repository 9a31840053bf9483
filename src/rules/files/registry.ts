import type { Rule } from "../rule.ts"
import { filenameCase } from "./filename-case.ts"
import { maxLines } from "./max-lines.ts"
import { packageManager } from "./package-manager.ts"
import { policyChanged } from "./policy-changed.ts"
import { protectedFiles } from "./protected-files.ts"
import { requiresChange } from "./requires-change.ts"
import { testLocation } from "./test-location.ts"
import { tsconfigStrict } from "./tsconfig-strict.ts"
import { unusedSuppression } from "./unused-suppression.ts"

export const fileRules: ReadonlyArray<Rule> = [
  filenameCase,
  testLocation,
  packageManager,
  tsconfigStrict,
  maxLines,
  requiresChange,
  protectedFiles,
  policyChanged,
  unusedSuppression
]
