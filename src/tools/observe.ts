import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Observation, Severity } from "../domain/finding.ts"
import { truncate } from "../domain/words.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import { excerptOf } from "../source/locate.ts"
import { SourceFile } from "../source/source-file.ts"
import type { Drift } from "./checkout.ts"
import { introducedIn } from "./introduced.ts"
import { fixInHead, isUntracked, pathsOf, type Position, positionInHead } from "./place.ts"
import type { PrintedDiagnostic } from "./readers/read-output.ts"
import type { ToolsJob } from "./run-tools.ts"
import type { Tool } from "./scripts/programs.ts"

export interface Reading {
  readonly tool: Tool
  readonly diagnostics: ReadonlyArray<PrintedDiagnostic>
  /** For a diagnostic that states none. */
  readonly severity: Severity
  readonly start: string
  readonly folders: ReadonlyArray<string>
  readonly drift: Drift
}

export interface Observed {
  readonly reported: ReadonlyArray<Observation>
  /** What the change did not bring in, or stands in a file that is not wanted. */
  readonly withheld: ReadonlyArray<PrintedDiagnostic & { readonly severity: Severity }>
}

const longestMessage = 1000
const longestDetail = 4000

const wordingOf = ({ detail, file, line, message }: PrintedDiagnostic, position: Position) => {
  const [first = "", ...more] = message.trim().split("\n")
  const isUnplaced = file !== undefined && (position.path === undefined || (line && !position.line))
  const place = isUnplaced ? ` (at ${file}${line ? `:${line}` : ""} in the checkout)` : ""
  const rest = detail ?? more.join("\n").trim()
  return { message: truncate(first, longestMessage) + place, ...(rest && { detail: truncate(rest, longestDetail) }) }
}

/** Moves diagnostics from the checkout to the head, and keeps those that are worth reporting. */
export const observe: (reading: Reading, job: ToolsJob) => Effect.Effect<Observed, GitError, Workspace> =
  Effect.fnUntraced(function* ({ diagnostics, drift, folders, severity: usual, start, tool }, { change, tree, wants }) {
    const isOnDisk = (path: string) => (drift.has(path) ? drift.get(path)?.status !== "added" : tree.entries.has(path))
    const places = { root: (yield* Git).root, path: yield* Path.Path, start, folders, isOnDisk }
    const changed = new Map(change?.files.map((file) => [file.path, file]))

    const placed = diagnostics.flatMap((printed) => {
      const paths = pathsOf(printed, places)
      // Text of an unknown format is a finding only if it names a file of the repository.
      if (printed.origin === "unknown" && paths.length === 0) return []
      const diagnostic = { ...printed, severity: printed.severity ?? usual }
      const onDisk = paths.length === 1 ? paths[0] : undefined
      const position = onDisk === undefined ? {} : positionInHead(onDisk, diagnostic, drift)
      const isTypeError = diagnostic.severity === "error" && (tool === "typecheck" || diagnostic.origin === "compiler")
      const isInScope = (path: string) => wants(path) && (!change || changed.has(path))
      // An error whose file cannot be found may well be the change's.
      const isLost = paths.length === 0 && diagnostic.severity === "error" && !isUntracked(printed.file ?? "", places)
      const isCandidate =
        diagnostic.file === undefined ||
        isLost ||
        (isTypeError && (change !== undefined || position.path === undefined)) ||
        (onDisk === undefined ? paths.some(isInScope) : position.path !== undefined && isInScope(position.path))
      return [{ diagnostic, onDisk, position, isTypeError, isCandidate }]
    })

    const texts = yield* tree.read(new Set(placed.flatMap((item) => (item.isCandidate && item.position.path) || [])))
    const files = new Map(
      [...texts].map(([path, { text }]) => {
        const source = text === undefined ? undefined : new SourceFile(path, text)
        const file = changed.get(path)
        return [path, { source, isIntroduced: file && introducedIn(file, source) }]
      })
    )

    const reported: Array<Observation> = []
    const withheld: Array<Observed["withheld"][number]> = []
    for (const { diagnostic, isCandidate, isTypeError, onDisk = "", position } of placed) {
      const { isIntroduced, source } = files.get(position.path ?? "") ?? {}
      if (!isCandidate || !(isTypeError || (isIntroduced?.(diagnostic, position) ?? true))) {
        withheld.push(diagnostic)
        continue
      }
      const fix = fixInHead(onDisk, diagnostic.fix?.(), drift)
      reported.push({
        rule: diagnostic.code ? `${tool}/${truncate(diagnostic.code, 100)}` : tool,
        severity: diagnostic.severity,
        ...wordingOf(diagnostic, position),
        ...position,
        ...(source && position.line && { excerpt: excerptOf(source, position.line, position.endLine) }),
        ...(fix &&
          source &&
          fix.endLine <= source.lineCount &&
          source.lines(fix.line, fix.endLine) === fix.replaces && { fix })
      })
    }
    return { reported, withheld }
  })
