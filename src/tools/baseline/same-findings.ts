import type { ChangedFile } from "../../domain/change.ts"
import { append } from "../../domain/groups.ts"
import { newLineOf } from "../../domain/line-mapping.ts"
import type { Placed } from "../read-run.ts"

export interface Comparison {
  /** What turns the base's files into those that the head's run read. */
  readonly files: ReadonlyArray<ChangedFile>
  /** The folders that the runs saw, which messages may name. */
  readonly roots: ReadonlyArray<string>
}

/** Their line is only where the file grew too long. */
const aboutLength = /^max-lines$|noExcessiveLinesPerFile/

const textAt = (start: number, lines: ReadonlyArray<string>, line: number): string | undefined =>
  lines[line - start]?.trim()

/**
 * Pairs each of the head's findings with at most one of the base's. Two are the same if they say the same about the
 * same line: one that the change left alone, wherever it now stands, or one that it moved or indented.
 */
export const sameFindings = (
  head: ReadonlyArray<Placed>,
  base: ReadonlyArray<Placed>,
  { files, roots }: Comparison
): Map<Placed, Placed> => {
  const byOldPath = new Map(files.filter(({ status }) => status !== "added").map((file) => [file.oldPath, file]))
  const byPath = new Map(files.map((file) => [file.path, file]))
  const spellings = roots.flatMap((root) => [root, root.replaceAll("\\", "/")]).sort((a, b) => b.length - a.length)
  const portable = (text: string): string =>
    spellings.reduce((rest, root) => rest.replaceAll(root, ""), text).replace(/[^\s'"]*?node_modules[\\/]/g, "")

  const keyOf = ({ diagnostic, path }: Placed, place: ReadonlyArray<unknown>): string => {
    const { code, file = "", folder, message, origin, severity } = diagnostic
    // A linter's numbers are lines and sizes, which shift; a compiler's are types.
    const words = origin === "compiler" ? portable(message) : portable(message).replace(/\b\d+\b/g, "0")
    const where = path === undefined ? [folder, portable(file), diagnostic.line, diagnostic.column] : place
    return JSON.stringify([severity, code, words, ...where])
  }
  const lineOf = ({ diagnostic: { code = "", line } }: Placed) => (aboutLength.test(code) ? undefined : line)

  const waiting = new Map<string, Array<Placed>>()
  for (const found of base) {
    const file = byOldPath.get(found.path ?? "")
    const [line, hunks] = [lineOf(found), file?.hunks ?? []]
    if (file?.status === "deleted" || file?.opaque) continue
    const spot =
      line &&
      (newLineOf(hunks, line) ?? hunks.flatMap(({ oldStart, removed }) => textAt(oldStart, removed, line) ?? [])[0])
    append(waiting, keyOf(found, [file?.path ?? found.path, spot]), found)
  }

  const pairs = new Map<Placed, Placed>()
  for (const found of head) {
    const [line, hunks] = [lineOf(found), byPath.get(found.path ?? "")?.hunks ?? []]
    const spot = line && (hunks.flatMap(({ added, newStart }) => textAt(newStart, added, line) ?? [])[0] ?? line)
    const twin = waiting.get(keyOf(found, [found.path, spot]))?.pop()
    if (twin) pairs.set(found, twin)
  }
  return pairs
}
