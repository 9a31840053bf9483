import type { Package } from "../packages.ts"
import { linesOf } from "./read-output.ts"

/** A script that a task runner reports as failed. */
export interface FailedTask {
  /** Absent where the runner's name for it is no package's. */
  readonly owner: Package | undefined
  readonly script: string
}

/** Each captures a package's name or folder, and a script. */
const oneTask = [
  /^(\S+) ([\w:.-]+): (?:Failed|Exited with code [1-9]\d*)$/,
  /^\s*(?:ERROR|ERR_PNPM_\w+)\s+(@?[^\s@]+)@\S* ([\w:.-]+): `/
]

/** The `project:target` entries under one of Nx's closing headings. */
const nxListIn = (lines: ReadonlyArray<string>, heading: string): Array<string> =>
  lines.flatMap((line, index) => {
    if (!line.trim().startsWith(heading)) return []
    const below = lines.slice(index + 1).filter((text) => text !== "")
    const tasks = below.map((text) => /^ *- ([\w@/.-]+:[\w:.-]+)$/.exec(text)?.[1])
    return tasks.slice(0, [...tasks, undefined].indexOf(undefined)).filter((task) => task !== undefined)
  })

/** Nx never starts a task whose dependency failed. */
export const readUnstartedTasks = (output: string): Array<string> => nxListIn(linesOf(output), "Tasks not run because")

const pairsIn = (lines: ReadonlyArray<string>): Array<ReadonlyArray<string>> => {
  const pairs = nxListIn(lines, "Failed tasks:").map((task) => task.split(/:(.*)/))
  let npmScript = ""
  for (const line of lines) {
    const ofTurbo = /^ *Failed: +(\S+#.*)/.exec(line)?.[1]?.split(", ") ?? []
    const ofNpm = /^npm (?:error|ERR!) +(?:in )?workspace:? (@?[^\s@]+)/.exec(line)?.[1]
    npmScript = /^npm (?:error|ERR!) Lifecycle script `(.+)` failed/.exec(line)?.[1] ?? npmScript
    pairs.push(
      ...ofTurbo.map((task) => task.split("#")),
      ...oneTask.map((pattern) => pattern.exec(line)?.slice(1)).filter((pair) => pair !== undefined),
      ...(ofNpm === undefined ? [] : [[ofNpm, npmScript]])
    )
  }
  return pairs
}

/** From the closing lines of turbo, Nx, pnpm, npm and Bun. */
export const readFailedTasks = (output: string, packages: ReadonlyArray<Package>): Array<FailedTask> => {
  const tasks = pairsIn(linesOf(output)).map(([printed = "", script = ""]) => {
    const place = printed.replaceAll("\\", "/").replace(/^(?:\.|\/\/)$/, "")
    const owner = packages.find(
      ({ folder, name }) =>
        name === printed || folder === place || (place.startsWith(".../") && folder.endsWith(place.slice(3)))
    )
    // Nx may name a project after its folder.
    const named = owner ?? packages.find(({ folder }) => folder.endsWith(`/${printed}`))
    return [`${named?.folder ?? printed}\0${script}`, { owner: named, script }] as const
  })
  return [...new Map(tasks).values()]
}
