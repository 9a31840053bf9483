import * as Effect from "effect/Effect"
import { isWithin } from "../domain/paths.ts"
import type { Workspace } from "../git/layer.ts"
import { endOf } from "./failure.ts"
import { findUpwards, isInstalled } from "./installed.ts"
import type { Run, Site } from "./plan.ts"
import type { PrintedDiagnostic } from "./readers/read-output.ts"
import type { Finished } from "./run-process.ts"

const programName = /([\w@./-]+)/.source
const notFound = new RegExp(
  [
    `sh: (?:(?:line )?\\d+: )?${programName}: (?:command )?not found$`,
    `command not found: ${programName}$`,
    `Command "${programName}" not found`,
    `Script not found "${programName}"`,
    `'${programName}' is not recognized as an internal`
  ].join("|"),
  "m"
)
const unresolved = /(?:Cannot find (?:module|package)|couldn't find the plugin) ['"]((?:@[\w.-]+\/)?[\w.-]+)/g

/** Why the command could not do its work, where that is the machine's fault and not the change's. */
export const missingPartOf: (
  run: Run,
  finished: Finished,
  site: Site
) => Effect.Effect<string | undefined, never, Workspace> = Effect.fnUntraced(function* (run, finished, site) {
  const output = `${finished.stdout}\n${finished.stderr}`
  const program = notFound.exec(endOf(finished))?.slice(1).find(Boolean)
  if (program !== undefined)
    return `\`${program}\` was not found: dependencies are not installed, or it is missing from the PATH`
  const wanted = new Set(Array.from(output.matchAll(unresolved), ([, name]) => name))
  const folders = [site.folder, ...run.trace.calls.map(({ folder }) => folder)]
  const declared = site.packages
    .filter((found) => folders.some((folder) => isWithin(found.folder, folder)))
    .flatMap(({ dependencies, folder }) =>
      dependencies.filter((name) => wanted.has(name)).map((name) => ({ folder, name }))
    )
  const missing = yield* Effect.filter(declared, ({ folder, name }) => isInstalled({ ...site, folder }, name), {
    negate: true
  })
  const names = [...new Set(missing.map(({ name }) => `\`${name}\``))]
  if (names.length > 0) return `dependencies are not installed: ${names.slice(0, 5).join(", ")}`
  return run.label.endsWith("--build --noEmit") && /error TS(?:6310|5094):/.test(output)
    ? "these project references cannot be checked without being built; add a typecheck script"
    : undefined
})

/** One missing package spoils the diagnostics of the files that import it; with nothing installed, all are spoilt. */
export const unaffectedByMissing = (
  diagnostics: ReadonlyArray<PrintedDiagnostic>,
  site: Site
): Effect.Effect<Array<PrintedDiagnostic>, never, Workspace> => {
  const spoilt = new Set(diagnostics.filter(({ message }) => message.search(unresolved) >= 0).map(({ file }) => file))
  return Effect.map(findUpwards(site, "node_modules"), (installed) =>
    installed === undefined ? [] : diagnostics.filter(({ file }) => file !== undefined && !spoilt.has(file))
  )
}
