import { extensionOf, isTestPath, nameOf } from "../domain/paths.ts"

const testSupport =
  /(?:^|\/)(?:_*(?:fixtures?|mocks?|snapshots?|stories)_*|testdata|(?:[\w.]{1,30}[-_])?(?:tests?|e2e)(?:[-_][\w.]{1,30})?|testing|testutils?|evals?|bench(?:es|marks?)?)\/|[._-](?:stories|test-d|bench|mock|fixtures?)\.\w+$|(?:^|\/)(?:conftest\.py|tests?\.\w+)$|Tests?\.\w+$/
const documentation = /(?:^|\/)(?:docs?|documentation|examples?|samples?|\.changeset)\//
const proseExtensions = new Set(["md", "mdx", "mdc", "markdown", "rst", "adoc", "txt"])
const notices = /^(?:LICEN[CS]E|NOTICE|AUTHORS|CHANGELOG|CHANGES|README)(?:-\w+)?$/
const dataExtensions = new Set(["svg", "csv", "tsv", "jsonl", "ndjson", "po", "pot", "xlf", "golden", "patch", "log"])
const translations = /(?:^|\/)(?:locales?|i18n|l10n|translations|messages)\/.{0,200}\.(?:json|ya?ml)$/

/** Tests, documents and data follow the work that they belong to, and need no description of their own. */
export const isSupporting = (path: string): boolean =>
  isTestPath(path) ||
  testSupport.test(path) ||
  documentation.test(path) ||
  translations.test(path) ||
  proseExtensions.has(extensionOf(path)) ||
  dataExtensions.has(extensionOf(path)) ||
  notices.test(nameOf(path))
