import type { Rule } from "../rule.ts"
import { branchName, commitMessage, noAgentCredit, testsKept } from "./git.ts"
import { importAlias } from "./import-alias.ts"
import { licenseHeader, pinnedVersions } from "./notices.ts"
import { filePlacement, forbiddenFiles } from "./paths.ts"
import { preferredLibrary } from "./preferred-library.ts"
import { restrictedNames } from "./restricted-names.ts"
import { noComments, noLintSuppressions, noSecrets, restrictedText } from "./text.ts"

export const generalRules: ReadonlyArray<Rule> = [
  ...[restrictedNames, preferredLibrary, importAlias, filePlacement, forbiddenFiles],
  ...[restrictedText, noLintSuppressions, noSecrets, noComments, licenseHeader, pinnedVersions],
  ...[commitMessage, noAgentCredit, branchName, testsKept]
]
