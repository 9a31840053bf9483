import type { Rule } from "../rule.ts"
import { acronymCase } from "./acronym-case.ts"
import { esmOnly } from "./esm-only.ts"
import { explicitReturnTypes } from "./explicit-return-types.ts"
import { identifierCase } from "./identifier-case.ts"
import { importExtension } from "./import-extension.ts"
import { jsdocOnExports } from "./jsdoc-on-exports.ts"
import { noAny } from "./no-any.ts"
import { noBarrelFiles } from "./no-barrel-files.ts"
import { noConsole } from "./no-console.ts"
import { noDefaultExport } from "./no-default-export.ts"
import { noDynamicImport } from "./no-dynamic-import.ts"
import { noEnum } from "./no-enum.ts"
import { noFocusedTests } from "./no-focused-tests.ts"
import { noNodeImports } from "./no-node-imports.ts"
import { noNonNullAssertion } from "./no-non-null-assertion.ts"
import { noProcessEnv } from "./no-process-env.ts"
import { noTsIgnore } from "./no-ts-ignore.ts"
import { noTypeAssertion } from "./no-type-assertion.ts"
import { nodeProtocol } from "./node-protocol.ts"
import { restrictedCalls } from "./restricted-calls.ts"
import { restrictedImports } from "./restricted-imports.ts"
import { typeImports } from "./type-imports.ts"

export const typescriptRules: ReadonlyArray<Rule> = [
  importExtension,
  noNodeImports,
  nodeProtocol,
  restrictedImports,
  restrictedCalls,
  acronymCase,
  identifierCase,
  noConsole,
  typeImports,
  esmOnly,
  noFocusedTests,
  noAny,
  noTypeAssertion,
  noNonNullAssertion,
  noTsIgnore,
  noEnum,
  noDefaultExport,
  noBarrelFiles,
  noDynamicImport,
  noProcessEnv,
  explicitReturnTypes,
  jsdocOnExports
]
