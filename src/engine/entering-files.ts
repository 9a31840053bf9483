import * as Effect from "effect/Effect"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { readAttributes } from "../source/attributes.ts"
import type { FileStore } from "../source/file-store.ts"
import { matchesAny } from "../source/globs.ts"
import { hasGeneratedNotice, skipReasonOfPath } from "../source/provenance.ts"

const losesNotice = ({ hunks: [first] }: ChangedFile): boolean =>
  first !== undefined && hasGeneratedNotice("\n".repeat(Math.min(first.oldStart - 1, 20)) + first.removed.join("\n"))

/** A file that is no longer generated is new to the rules that read files. */
export const withAdoptedAsAdded = (files: ReadonlyArray<ChangedFile>): Array<ChangedFile> =>
  files.map((file) => (file.status !== "deleted" && losesNotice(file) ? { ...file, status: "added" } : file))

/** A file that comes from a place that the rules pass over is new to them, so it counts as added. */
export const withEnteringAsAdded = (
  files: ReadonlyArray<ChangedFile>,
  base: FileStore,
  ignoredBefore: ReadonlyArray<string>
): Effect.Effect<Array<ChangedFile>, GitError> => {
  const oldPaths = files.flatMap(({ oldPath, status }) => (status === "renamed" ? [oldPath] : []))
  return Effect.map(readAttributes(base, oldPaths), (attributesOf) =>
    files.map((file) => {
      const { kind, oldPath, status } = file
      const movesIn =
        status === "renamed" &&
        (matchesAny(ignoredBefore, oldPath) || skipReasonOfPath(oldPath, kind, attributesOf(oldPath)) !== undefined)
      return movesIn ? { ...file, status: "added" } : file
    })
  )
}
