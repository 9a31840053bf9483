import type { Observation } from "../domain/finding.ts"
import { checkNameOf } from "../domain/report.ts"
import { suggest } from "../domain/spelling.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import { unusedSuppression } from "../rules/files/unused-suppression.ts"
import type { Problem } from "../rules/rule.ts"
import { inScope } from "../source/globs.ts"
import type { SourceFile } from "../source/source-file.ts"
import { isSuppressed, type Suppression, suppressionsOf, unsuppressable } from "../source/suppressions.ts"
import { readsFile } from "./assignment.ts"

/** What a suppression can name. A run with `--only` runs fewer rules than these. */
export interface RulesInForce {
  readonly known: ReadonlyArray<string>
  readonly active: ReadonlyArray<ActiveRule>
}

/** All that these rules find in the whole file, suppressed or not. Undefined if they could not read it. */
type FindAll = (rules: ReadonlyArray<ActiveRule>) => Promise<ReadonlyArray<Observation> | undefined>

/** A reason may follow the ids without `--`, and its words are no ids. */
const idsIn = (file: SourceFile, { end, start }: Suppression, known: ReadonlyArray<string>) => {
  const words = [...file.text.slice(start, end).matchAll(/([ \t,]+)([\w/-]+)/g)].map(
    ({ 0: whole, 1: gap = "", 2: id = "", index }, position) => ({
      id,
      at: { start: start + index + gap.length, end: start + index + whole.length },
      isReason: position > 0 && !gap.includes(",") && !known.includes(id)
    })
  )
  const reason = words.findIndex(({ isReason }) => isReason)
  return reason < 0 ? words : words.slice(0, reason)
}

const unknownIdMessage = (id: string, known: ReadonlyArray<string>): string =>
  checkNameOf(id) === "rules"
    ? `There is no rule \`${id}\`, so this suppresses nothing. ${suggest(id, known, "`bylaws rules` lists the ids.")}`
    : `This suppresses nothing: a finding of \`${id}\` needs its own tool's comment.`

/** The ids in a file's suppression comments that are unknown, off or cover no finding. */
export const unusedSuppressionsIn = async (
  file: SourceFile,
  { active, known }: RulesInForce,
  findAll: FindAll
): Promise<Array<Problem>> => {
  const named = suppressionsOf(file)
    .flatMap((suppression) => idsIn(file, suppression, known).map((word) => ({ ...word, suppression })))
    .filter(({ id }) => id !== unusedSuppression.id && id !== unsuppressable)
  const on = active.filter(({ rule, setting }) => named.some(({ id }) => id === rule.id) && inScope(setting, file.path))
  const found = await findAll(on.filter((one) => readsFile(one, file.path)))
  return named.flatMap(({ at, id, suppression }) => {
    if (!known.includes(id)) return { at, message: unknownIdMessage(id, known) }
    const rule = on.find((one) => one.rule.id === id)?.rule
    if (!rule) return { at, message: `\`${id}\` is off in this file, so this suppresses nothing. Remove it.` }
    // What a rule finds in a change as a whole depends on the change, so a later one may need the comment.
    if (rule.change || !found || found.some((one) => one.rule === id && isSuppressed([suppression], id, one.line)))
      return []
    const { lines } = suppression
    const where = lines ? `on line ${lines.first}` : "in this file"
    return { at, message: `\`${id}\` finds nothing ${where}, so this suppresses nothing. Remove it.` }
  })
}
