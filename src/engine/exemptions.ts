import type { Hunk } from "../domain/change.ts"
import { groupBy } from "../domain/groups.ts"
import { hunkAdding } from "../domain/line-mapping.ts"
import type { Rule } from "../rules/rule.ts"
import { linterSuppressionsOf } from "../source/linter-suppressions.ts"
import { SourceFile } from "../source/source-file.ts"
import { isSuppressed, type Suppression, suppressionsOf } from "../source/suppressions.ts"

/** A file before the change, which is empty for a new one. Given where the change may add no exemption of its own. */
export interface Before {
  readonly text: string
  readonly hunks: ReadonlyArray<Hunk>
}

type Read = (file: SourceFile) => Array<Suppression>

/** One entry for each rule of each comment, grouped by the rule and by whether it reaches the end of the file. */
const byKind = (file: SourceFile, read: Read): Map<string, Array<Suppression>> =>
  groupBy(
    read(file).flatMap((suppression) => suppression.rules.map((rule) => ({ ...suppression, rules: [rule] }))),
    ({ lines, rules }) => `${rules[0]} ${!lines || (lines.first < lines.last && lines.last === file.lineCount)}`
  )

/** The change may move or reword a suppression, but the file keeps no more of each kind than it had. */
const inherited = (file: SourceFile, { hunks, text }: Before, read: Read): Array<Suppression> => {
  const old = byKind(new SourceFile(file.path, text), read)
  const isTouched = ({ start }: Suppression): number => (hunkAdding(hunks, file.positionAt(start).line) ? 1 : 0)
  return [...byKind(file, read)].flatMap(([kind, own]) =>
    own.sort((a, b) => isTouched(a) - isTouched(b)).slice(0, old.get(kind)?.length ?? 0)
  )
}

type Excuses = (rule: Pick<Rule, "id" | "twins">, line: number | undefined) => boolean

const excusesOf = (file: SourceFile, before?: Before): Excuses => {
  const counted = (read: Read): Array<Suppression> => (before ? inherited(file, before, read) : read(file))
  const [own, ofLinters] = [counted(suppressionsOf), counted(linterSuppressionsOf)]
  return ({ id, twins = [] }, line) =>
    isSuppressed(own, id, line) || twins.some((twin) => isSuppressed(ofLinters, twin, line ?? file.lineCount))
}

const notCounted = "The change adds its suppression, and that does not count when the base's policy judges."

/** Gives a finding back unless a comment suppresses it. */
export const suppressorOf = (
  file: SourceFile,
  before: Before | undefined
): (<A extends { readonly line?: number | undefined; readonly detail?: string | undefined }>(
  rule: Pick<Rule, "id" | "twins">,
  finding: A
) => A | undefined) => {
  const written = excusesOf(file)
  const counted = before ? excusesOf(file, before) : written
  return (rule, finding) => {
    if (!written(rule, finding.line)) return finding
    return counted(rule, finding.line) ? undefined : { ...finding, detail: finding.detail ?? notCounted }
  }
}
