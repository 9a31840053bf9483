import { extensionOf, isWithin } from "../domain/paths.ts"
import { plural } from "../domain/words.ts"
import type { Outcome } from "./outcome.ts"
import { ownerOf } from "./packages.ts"
import type { Run, Site } from "./plan.ts"
import { generatesTypes, isCallOf } from "./scripts/programs.ts"

/** The programs that check each kind of component file, which `tsc` passes over. */
export const componentCheckers: ReadonlyMap<string, ReadonlyArray<string>> = new Map([
  ["svelte", ["svelte-check"]],
  ["astro", ["astro"]],
  ["vue", ["vue-tsc", "nuxt", "nuxi"]]
])

/** The component files of the site's own package. */
export const componentsAt = ({ folder, packages, tree }: Site): Array<string> =>
  [...tree.entries.keys()].filter(
    (path) =>
      /\.(?:svelte|astro|vue)$/.test(path) &&
      isWithin(folder, path) &&
      (ownerOf(path, packages)?.folder ?? folder).length <= folder.length
  )

/** Those of `paths` that the runs cannot see. A program that Bylaws does not know may see any. */
export const unseenBy = (runs: ReadonlyArray<Run>, paths: ReadonlyArray<string>): Array<string> => {
  const calls = runs.flatMap(({ trace }) => trace.calls).filter((call) => !generatesTypes(call))
  if (calls.length === 0 || !calls.every((call) => isCallOf("typecheck", call))) return []
  return paths.filter((path) => {
    const checkers = componentCheckers.get(extensionOf(path))
    return checkers && !calls.some(({ program }) => checkers.includes(program))
  })
}

/** A typecheck does not pass for component files under review that none of its commands can see. */
export const mindingComponents = (
  outcome: Outcome,
  runs: ReadonlyArray<Run>,
  paths: ReadonlyArray<string>
): Outcome => {
  const unseen = unseenBy(runs, paths)
  const [first] = unseen
  if (first === undefined || outcome.status !== "passed") return outcome
  const checker = { svelte: "svelte-check", astro: "@astrojs/check" }[extensionOf(first)] ?? "vue-tsc"
  const reason = `${outcome.reason} passed, but cannot see ${plural(unseen.length, "component file")}, such as ${first}; ${checker} can`
  return { ...outcome, status: "skipped", reason }
}
