import type { Change } from "../domain/change.ts"
import type { Tree } from "../git/tree.ts"
import type { Place } from "./installed.ts"
import type { Package } from "./packages.ts"
import type { CommandLine } from "./run-process.ts"
import type { Step } from "./scripts/steps.ts"
import type { Trace } from "./scripts/trace.ts"

/** Where a tool is to run. */
export interface Site extends Place {
  readonly packages: ReadonlyArray<Package>
  readonly tree: Tree
  readonly change: Change | undefined
}

export interface Run {
  /** The command as a person would type it. */
  readonly label: string
  readonly command: Step
  /** What is started: the command with Bylaws's own options, less its `files`. */
  readonly line: CommandLine
  /** Repository paths that follow the line. A run on the base names only those that it needs. */
  readonly files?: ReadonlyArray<string> | undefined
  readonly trace: Trace
  /** The command whose scripts the line was taken from. The base can run the line only if it has the same scripts. */
  readonly takenFrom?: Step | undefined
  /** Earlier steps of that command, such as code generation, which the base must run first. */
  readonly preparations?: ReadonlyArray<Step> | undefined
  /** What the reader of the check should also know. */
  readonly notes: ReadonlyArray<string>
}

export interface NoRun {
  readonly status: "skipped" | "errored"
  readonly reason: string
  /** What would run once everything is installed. */
  readonly intended?: Run | undefined
}

export type Plan = Run | NoRun

export const packageAt = ({ folder, packages }: Pick<Site, "folder" | "packages">): Package | undefined =>
  packages.find((found) => found.folder === folder)
