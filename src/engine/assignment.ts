import type { ChangedFile } from "../domain/change.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import { isFixturePath } from "../rules/files/samples.ts"
import { inScope } from "../source/globs.ts"
import { hasScript, isScript, languageOf } from "../source/language.ts"
import { suppressionMarker } from "../source/suppressions.ts"

/** Whether the change touched one of the lines `line` to `endLine`. With `orBeside`, a change right next to them counts too. */
export type Focus = (line: number, endLine?: number, orBeside?: boolean) => boolean

/** The least work that finds everything that a change brought into a file. */
export interface Assignment {
  readonly changed: ChangedFile
  readonly rules: ReadonlyArray<ActiveRule>
  /** Absent where an untouched line can have a new finding of any rule. */
  readonly focus?: Focus | undefined
}

export const readsFile = ({ rule, setting }: ActiveRule, path: string): boolean => {
  const language = languageOf(path)
  if (!rule.text && !(rule.syntax && (rule.inComponents ? hasScript : isScript)(language))) return false
  // A document speaks of the project's own code, unless it names the fixtures.
  if (setting.force !== undefined && isFixturePath(path) && !setting.files.some(isFixturePath)) return false
  return (rule.appliesTo?.(path) ?? language !== undefined) && inScope(setting, path)
}

const changedTextOf = ({ hunks }: ChangedFile): string =>
  hunks.flatMap(({ added, removed }) => [...removed, ...added]).join("\n")

const isJudgedWhole = (changed: ChangedFile, rules: ReadonlyArray<ActiveRule>): boolean => {
  const { oldPath, opaque, path, status } = changed
  if (status === "added" || opaque) return true
  const movesIntoScope =
    path !== oldPath && rules.some((active) => readsFile(active, path) && !readsFile(active, oldPath))
  return movesIntoScope || suppressionMarker.test(changedTextOf(changed))
}

/** `runs` are the starts and lengths of changed lines, in order. */
const focusOn =
  (runs: ReadonlyArray<readonly [number, number]>): Focus =>
  (line, endLine = line, orBeside = false) =>
    runs.some(([start, length]) =>
      orBeside
        ? start - 1 <= endLine && line <= start + length
        : length > 0 && start <= endLine && line < start + length
    )

export const assign = (changed: ChangedFile, all: ReadonlyArray<ActiveRule>): Assignment => {
  const rules = all.filter((active) => readsFile(active, changed.path))
  if (rules.length === 0 || isJudgedWhole(changed, all)) return { changed, rules }
  const text = changedTextOf(changed)
  return {
    changed,
    rules: changed.hunks.length === 0 ? [] : rules.filter(({ rule }) => rule.trigger?.test(text) !== false),
    focus: focusOn(changed.hunks.map(({ added, newStart }) => [newStart, added.length]))
  }
}

/** The same for the file as it was, and for the rules that `firing` names. */
export const assignBase = (
  changed: ChangedFile,
  all: ReadonlyArray<ActiveRule>,
  firing: ReadonlySet<string>
): Assignment => {
  const rules =
    changed.status === "added"
      ? []
      : all.filter((active) => firing.has(active.rule.id) && readsFile(active, changed.oldPath))
  if (isJudgedWhole(changed, all)) return { changed, rules }
  const removesLines = changed.hunks.some(({ removed }) => removed.length > 0)
  return {
    changed,
    rules: rules.filter(({ rule }) => removesLines || !rule.local || rule.local === "node"),
    focus: focusOn(changed.hunks.map(({ oldStart, removed }) => [oldStart, removed.length]))
  }
}
