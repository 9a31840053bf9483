import type * as Path from "@effect/platform/Path"
import type { Fix, Observation } from "../domain/finding.ts"
import { newLineOf } from "../domain/line-mapping.ts"
import type { Drift } from "./checkout.ts"
import type { PrintedDiagnostic } from "./readers/read-output.ts"

export interface Places {
  readonly root: string
  readonly path: Path.Path
  /** Where the command started, and the folders that its programs ran in. */
  readonly start: string
  readonly folders: ReadonlyArray<string>
  readonly isOnDisk: (path: string) => boolean
}

/** The repository paths that a printed file name may mean: none for a file that git does not know. */
export const pathsOf = (
  { file, folder }: PrintedDiagnostic,
  { folders, isOnDisk, path, root, start }: Places
): Array<string> => {
  if (file === undefined) return []
  const from = (places: ReadonlyArray<string>): Array<string> =>
    [
      ...new Set(places.map((place) => path.relative(root, path.resolve(root, place, file)).replaceAll(path.sep, "/")))
    ].filter(isOnDisk)
  // The first script's banner stays above whatever that script goes on to run elsewhere.
  const named = folder === undefined || folder === start ? [] : [folder]
  for (const places of [named, folders, [start], [""]]) {
    const paths = from(places)
    if (paths.length > 0) return paths
  }
  return []
}

/** A file that is certainly in the checkout though git does not know it, such as a build's output. */
export const isUntracked = (file: string, { path, root }: Places): boolean =>
  path.isAbsolute(file) && !path.relative(root, file).startsWith("..")

export type Position = Pick<Observation, "path" | "line" | "column" | "endLine" | "endColumn">

/** Loses the line where the head does not have it, and the path too where it lacks the file. */
export const positionInHead = (path: string, diagnostic: PrintedDiagnostic, drift: Drift): Position => {
  const file = drift.get(path)
  if (file?.status === "deleted") return {}
  const inHead = (line: number | undefined) => (line && !file?.opaque ? newLineOf(file?.hunks ?? [], line) : undefined)
  const [line, endLine] = [inHead(diagnostic.line), inHead(diagnostic.endLine)]
  return {
    path: file?.path ?? path,
    ...(line && { line, column: diagnostic.column }),
    ...(line && endLine && endLine >= line && { endLine, endColumn: diagnostic.endColumn })
  }
}

export const fixInHead = (path: string, fix: Fix | undefined, drift: Drift): Fix | undefined => {
  const line = fix && newLineOf(drift.get(path)?.hunks ?? [], fix.line)
  return fix && line ? { ...fix, line, endLine: line + fix.endLine - fix.line } : undefined
}
