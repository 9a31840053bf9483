import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { ToolSettings } from "../domain/policy.ts"
import { ancestorsOf, folderOf, isLockfile, isWithin, joinPath, nameOf, resolvePath } from "../domain/paths.ts"
import type { Workspace } from "../git/layer.ts"
import { matchesGlob } from "../source/globs.ts"
import { flatConfigs } from "./fallbacks.ts"
import { looksAcrossFiles } from "./eslint-config.ts"
import { findProgram, findUpwards } from "./installed.ts"
import { packageAt, type Run, type Site } from "./plan.ts"
import { splitCommands } from "./scripts/shell-words.ts"

/** Windows allows 32,767 characters on a command line. */
export const longestList = 24_000

/** Options that mean the same for some files as for all. A cache is left out, as it would forget the others. */
const kept = /^--(?:quiet|report-unused-disable-directives|no-warn-ignored|max-warnings=0|(?:config|flag)=.+)$/
const dropped = /^--(?:cache|no-color|color|(?:cache-location|cache-strategy|concurrency)=.+)$/
const withValue = /^--(?:max-warnings|config|flag|cache-location|cache-strategy|concurrency)$/

interface PlainCall {
  readonly options: ReadonlyArray<string>
  readonly patterns: ReadonlyArray<string>
}

/** Undefined unless all that runs is `eslint`, with nothing for a shell to expand and only the options above. */
const plainCallOf = ({ label, trace }: Run, site: Site): PlainCall | undefined => {
  const [call, ...others] = trace.calls
  if (call?.program !== "eslint" || others.length > 0 || trace.runners.length > 1) return undefined
  const text = trace.runners.length === 0 ? label : (packageAt(site)?.scripts.get(label.split(" ")[2] ?? "") ?? "")
  const isPlain = /^eslint(?: [\w ./=@-]*)?$/.test(text.replace(/"[^"$`\\]*"|'[^']*'/g, ""))
  if (!isPlain || splitCommands(text)[0]?.words.length !== call.args.length + 1) return undefined
  const args = call.args.flatMap((arg, index) =>
    withValue.test(call.args[index - 1] ?? "") ? [] : withValue.test(arg) ? [`${arg}=${call.args[index + 1]}`] : [arg]
  )
  const options = args.filter((arg) => arg.startsWith("-") && !dropped.test(arg))
  const patterns = args.filter((arg) => !arg.startsWith("-")).map((arg) => resolvePath(site.folder, arg) ?? "!")
  if (!options.every((option) => kept.test(option)) || patterns.some((pattern) => pattern.includes("!")))
    return undefined
  return { options, patterns: patterns.length > 0 ? patterns : [site.folder] }
}

const affectsLinting = (path: string): boolean =>
  isLockfile(path) || path.includes("eslint") || /^(?:package|tsconfig.*)\.json$/.test(nameOf(path))

/**
 * Turns a plain ESLint call into one on just the changed files that it covers. Where a change could cause a finding in
 * another file, or the call might change its meaning, the run stays as it is.
 */
export const narrowToChange: (run: Run, site: Site, settings: ToolSettings) => Effect.Effect<Run, GitError, Workspace> =
  Effect.fnUntraced(function* (run, site, settings) {
    const { change, folder, root, tree } = site
    const call = plainCallOf(run, site)
    const isConfig = (path: string): boolean => flatConfigs.includes(nameOf(path))
    const hasFlatConfig =
      process.env.ESLINT_USE_FLAT_CONFIG !== "false" &&
      ancestorsOf(joinPath(folder, "_")).some((place) =>
        flatConfigs.some((name) => tree.entries.has(joinPath(place, name)))
      )
    if (!change || !call || !hasFlatConfig || change.files.some(({ path }) => affectsLinting(path))) return run

    const [fs, path] = yield* Effect.all([FileSystem.FileSystem, Path.Path])
    const isCovered = (file: string): boolean =>
      call.patterns.some((pattern) => isWithin(pattern, file) || matchesGlob(`/${pattern}`, file))
    const files = change.files
      .filter(({ status, kind, path }) => status !== "deleted" && kind !== "submodule" && isCovered(path))
      .map((file) => file.path)
    if (files.length === 0 || files.map((file) => root + file).join("  ").length > longestList) return run

    // Only ESLint 9 and later have this file, and can pass quietly over a named file that the config does not cover.
    const marker = yield* findUpwards(site, "node_modules/eslint/lib/shared/flags.js")
    const node = yield* findProgram(site, "node")
    const areFiles = yield* Effect.forEach(
      files,
      (file) =>
        Effect.match(fs.stat(path.join(root, file)), {
          onFailure: () => false,
          onSuccess: ({ type }) => type === "File"
        }),
      { concurrency: 32 }
    )
    if (marker === undefined || node === undefined || node.endsWith(".cmd") || areFiles.includes(false)) return run
    const eslint = [node, path.resolve(marker, "../../../bin/eslint.js"), ...call.options] as const

    const tracked = [...tree.entries.keys()]
    const named = call.options.flatMap((option) => /^--config=(.+)/.exec(option)?.[1] ?? [])
    const configs = [
      ...tracked.filter((file) => isConfig(file) && (isWithin(folder, file) || isWithin(folderOf(file), folder))),
      ...named.map((file) => resolvePath(folder, file) ?? file)
    ]
    const candidates = [...files, ...tracked.filter((file) => /\bsrc\/.*(?<!\.d)\.tsx?$/.test(file))].filter(isCovered)
    const sample = candidates.find((file) => /\.tsx?$/.test(file)) ?? files.find((file) => /\.[cm]?jsx?$/.test(file))
    if (yield* looksAcrossFiles({ configs, eslint, sample }, site, settings)) return run
    return {
      ...run,
      line: [...eslint, "--no-warn-ignored", "--format=json"],
      files,
      notes: ["changed files only", ...run.notes]
    } satisfies Run
  })
