import type { ChangedFile } from "../../domain/change.ts"
import { normalise } from "../../domain/identity.ts"
import { truncate } from "../../domain/words.ts"
import { matchesAny } from "../../source/globs.ts"
import type { Status } from "../config-schema.ts"
import { type Check, compileRegex, type Declared, statusOf } from "./matcher.ts"

/** A file that moves is gone from one path and new at another. */
const eventsOf = (file: ChangedFile): Array<{ readonly path: string; readonly status: Status }> =>
  file.status === "renamed"
    ? [
        { path: file.oldPath, status: "removed" },
        { path: file.path, status: "added" }
      ]
    : [{ path: file.path, status: statusOf(file) }]

/** It needs no text, so binary and generated files count too. */
export const pathCheck = (
  { isExcused, message, required = false, when }: Declared,
  globs: ReadonlyArray<string>
): Check => {
  // To edit a file that was misplaced before is no new fault.
  const statuses = when ?? (required ? ["added"] : ["added", "modified"])
  return {
    change: ({ allFiles, inScope, report }) => {
      for (const { path, status } of allFiles.flatMap(eventsOf)) {
        if (statuses.includes(status) && inScope(path) && matchesAny(globs, path) !== required && !isExcused(path))
          report({ path, message })
      }
    }
  }
}

export const removesCheck = async ({ isExcused, message, when }: Declared, source: string): Promise<Check> => {
  const pattern = await compileRegex(source)
  return {
    changesOnly: true,
    change: ({ allFiles, files, report }) => {
      const added = new Map<string, number>()
      for (const line of allFiles.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.added)).map(normalise))
        added.set(line, (added.get(line) ?? 0) + 1)
      const isAddedBack = (line: string): boolean => {
        const left = added.get(normalise(line)) ?? 0
        added.set(normalise(line), left - 1)
        return left > 0
      }
      for (const file of files.filter((one) => when?.includes(statusOf(one)) ?? true)) {
        for (const { newStart, removed } of file.hunks) {
          const gone = removed.filter((line) => pattern.test(line) && !isExcused(line) && !isAddedBack(line))
          const line = file.status === "deleted" ? undefined : Math.max(1, newStart - 1)
          const detail = gone.map((text) => `- ${truncate(text.trim(), 200)}`).join("\n")
          if (gone.length > 0) report({ path: file.path, line, message, detail })
        }
      }
    }
  }
}

export const authorshipCheck = async (
  { isExcused, message, required = false }: Declared,
  part: "commit" | "branch" | "title",
  source: string
): Promise<Check> => {
  const pattern = await compileRegex(source)
  return {
    changesOnly: true,
    judges: part,
    change: ({ report, written }) => {
      for (const { label, text } of written[part] ?? []) {
        if (pattern.test(text) === required || isExcused(text)) continue
        report({ message: `${message} (${label})`, detail: truncate(text, 1000) })
      }
    }
  }
}
