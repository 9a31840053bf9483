import type { Change } from "../domain/change.ts"
import type { Tree } from "../git/tree.ts"
import type { Package } from "./packages.ts"
import type { CommandLine } from "./run-process.ts"
import type { Trace } from "./scripts/trace.ts"

/** Where a tool is to run. */
export interface Site {
  readonly folder: string
  readonly packages: ReadonlyArray<Package>
  readonly tree: Tree
  readonly change: Change | undefined
}

export interface Run {
  /** The command as a person would type it. */
  readonly label: string
  readonly line: CommandLine
  readonly trace: Trace
  /** What the reader of the check should also know. */
  readonly notes: ReadonlyArray<string>
}

export interface NoRun {
  readonly status: "skipped" | "errored"
  readonly reason: string
}

export type Plan = Run | NoRun

export const packageAt = ({ folder, packages }: Site): Package | undefined =>
  packages.find((found) => found.folder === folder)
