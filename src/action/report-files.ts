import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import { InputError } from "../domain/errors.ts"
import { describeBytes } from "../domain/limits.ts"
import type { Report, Subject } from "../domain/report.ts"
import { readSavedReports } from "../report/saved-reports.ts"
import { matchesGlob } from "../source/globs.ts"

const largestReport = 256 * 1024 * 1024

/** An entry is a file, a folder of JSON files, or a glob. */
const filesOf = Effect.fnUntraced(
  function* (entry: string) {
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    const segments = entry.replaceAll(path.sep, "/").split("/")
    const wild = segments.findIndex((segment) => /[*?{]/.test(segment))
    const glob = wild < 0 ? "**/*.json" : segments.slice(wild).join("/")
    const start = path.resolve(process.env.GITHUB_WORKSPACE ?? "", wild < 0 ? entry : segments.slice(0, wild).join("/"))
    if (!(yield* fs.exists(start))) return []

    const isFolder = (yield* fs.stat(start)).type === "Directory"
    const root = yield* fs.realPath(isFolder ? start : path.dirname(start))
    const names = isFolder
      ? (yield* fs.readDirectory(root, { recursive: true })).filter((name) =>
          matchesGlob(glob, name.replaceAll(path.sep, "/"))
        )
      : [path.basename(start)]
    const files = names.sort().map((name) => path.join(root, name))
    for (const file of files) {
      // A fork made the artifact, and a link in it could point at any file of the runner's.
      if ((yield* fs.realPath(file)) !== file)
        return yield* new InputError({ message: `The report ${file} is a symbolic link.` })
      if ((yield* fs.stat(file)).size > largestReport)
        return yield* new InputError({ message: `The report ${file} is larger than ${describeBytes(largestReport)}.` })
    }
    return files
  },
  Effect.mapError((error) =>
    error._tag === "InputError" ? error : new InputError({ message: `A report cannot be read: ${error.message}` })
  )
)

/** Merges the saved reports, and refuses them unless they are of what the event is about. */
export const readReports: (
  entries: ReadonlyArray<string>,
  expected: { readonly kind?: Subject["kind"]; readonly head?: ObjectId | undefined }
) => Effect.Effect<Report, InputError, FileSystem.FileSystem | Path.Path> = Effect.fn("reports")(
  function* (entries, expected) {
    const files = yield* Effect.forEach(entries, (entry) =>
      Effect.filterOrFail(
        filesOf(entry),
        (found) => found.length > 0,
        () => new InputError({ message: `There is no saved report at "${entry}". Was its artifact downloaded?` })
      )
    )
    const report = yield* readSavedReports([...new Set(files.flat())])
    const { head = expected.head, kind = expected.kind } = report.subject ?? {}
    if (expected.head && head !== expected.head)
      return yield* new InputError({
        message: `The report is of commit ${head}, but this run is for ${expected.head}.`
      })
    if (expected.kind && kind !== expected.kind)
      return yield* new InputError({ message: "The report is of an audit, but this run is for a pull request." })
    return report
  }
)
