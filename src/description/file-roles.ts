import { extensionOf, isTestPath, nameOf } from "../domain/paths.ts"

const testSupport =
  /(?:^|\/)(?:_*(?:fixtures?|mocks?|snapshots?|stories)_*|testdata|(?:[\w.]{1,30}[-_])?(?:tests?|e2e)(?:[-_][\w.]{1,30})?|testing|testutils?|evals?|bench(?:es|marks?)?)\/|[._-](?:stories|test-d|bench|mock|fixtures?)\.\w+$|(?:^|\/)(?:conftest\.py|tests?\.\w+)$|Tests?\.\w+$/
const documentation = /(?:^|\/)(?:docs?|documentation|examples?|samples?|\.changeset)\//
const proseExtensions = new Set(["md", "mdx", "mdc", "markdown", "rst", "adoc", "txt"])
const notices = /^(?:LICEN[CS]E|NOTICE|AUTHORS|CHANGELOG|CHANGES|README)(?:-\w+)?$/
const dataExtensions = new Set(["svg", "csv", "tsv", "jsonl", "ndjson", "po", "pot", "xlf", "golden", "patch", "log"])
const translations = /(?:^|\/)(?:locales?|i18n|l10n|translations|messages)\/.{0,200}\.(?:json|ya?ml)$/

export type Role = "code" | "test" | "example" | "document" | "data"

export const roleOf = (path: string): Role => {
  const extension = extensionOf(path)
  if (isTestPath(path) || testSupport.test(path)) return "test"
  if (proseExtensions.has(extension) || notices.test(nameOf(path))) return "document"
  if (translations.test(path) || dataExtensions.has(extension)) return "data"
  return documentation.test(path) ? "example" : "code"
}

/** Tests, documents and data follow the work that they belong to, and need no description of their own. */
export const isSupporting = (path: string): boolean => roleOf(path) !== "code"

export const isChangelog = (path: string): boolean =>
  /(?:^|\/)(?:\.changesets?|\.changes|changelog(?:\.d)?|newsfragments)\/|(?:^|\/)(?:changelog|changes|history|news)(?:\.(?:md|rst|txt))?$/i.test(
    path
  )
