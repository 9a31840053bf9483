import type * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type { InputError } from "../domain/errors.ts"
import type { Report } from "../domain/report.ts"
import { readNamedFile } from "../source/read-file.ts"
import { parseReport } from "./json.ts"
import { mergeReports } from "./merge.ts"

export const readSavedReports = (
  paths: ReadonlyArray<string>
): Effect.Effect<Report, InputError, FileSystem.FileSystem> =>
  Effect.flatMap(
    Effect.forEach(paths, (path) => Effect.flatMap(readNamedFile("report", path), (text) => parseReport(path, text))),
    mergeReports
  )
