import { ancestorsOf, folderOf, isTestPath, isWithin } from "../../domain/paths.ts"
import { readsFile } from "../../engine/assignment.ts"
import type { ActiveRule } from "../../rules/active-rule.ts"
import { isPackageManifest } from "../../rules/files/releases.ts"
import { isSamplePath } from "../../rules/files/samples.ts"
import { isAuxiliary, isToolConfig } from "../../rules/typescript/file-roles.ts"
import type { FileStore } from "../../source/file-store.ts"
import { inScope } from "../../source/globs.ts"
import { hasScript, isProgram, languageOf } from "../../source/language.ts"
import { skipReasonOfPath } from "../../source/provenance.ts"

/** Tests, and support code such as scripts, examples and the docs' own site, are often written more loosely than the source. */
export type Role = "source" | "test" | "support"

const besideProduct = /(?:^|\/)\.\w+\/|^(?:docs?|website)\/|\.(?:demo|stories)\./

export const roleOf = (path: string): Role =>
  isTestPath(path)
    ? "test"
    : isAuxiliary(path) || isToolConfig(path) || isSamplePath(path) || besideProduct.test(path)
      ? "support"
      : "source"

/** Files that can be compared with each other. */
export interface Group {
  /** The package's folder. */
  readonly folder: string
  readonly role: Role
  /** Undefined for all the languages that the project is written in. */
  readonly family?: string | undefined
}

const sampleSize = 60

/** A smaller package says too little, so the whole scope is sampled. */
const fewestInPackage = 12

const neighbours = { fewest: 4, most: 12 }

const familyOf = (path: string): string => {
  const language = languageOf(path)
  return hasScript(language) ? "script" : (language ?? "other")
}

/** 32-bit FNV-1a. An order by hash takes the same files on every run, and nearly the same from one commit to the next. */
const rankOf = (path: string): number => {
  let hash = 0x811c9dc5
  for (let index = 0; index < path.length; index++) hash = Math.imul(hash ^ path.charCodeAt(index), 0x01000193)
  return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 0
}

const isJudgedBy = (active: ActiveRule, path: string): boolean =>
  active.rule.change && !active.rule.text
    ? !active.rule.changesOnly && active.rule.appliesTo?.(path) === true && inScope(active.setting, path)
    : readsFile(active, path)

export interface Comparison {
  readonly groupOf: (path: string) => Group
  readonly sampleOf: (active: ActiveRule, group: Group) => Array<string>
  /** The files of its own kind in a file's folder, or else in the nearest folder of its package that has enough. */
  readonly neighboursOf: (active: ActiveRule, path: string) => Array<string>
}

export const comparisonIn = ({ entries }: FileStore, isWanted: (path: string) => boolean): Comparison => {
  const paths = [...entries.keys()]
  // A manifest among the tests is their input, and starts no package.
  const packages = new Set(paths.filter((path) => isPackageManifest(path) && !isTestPath(path)).map(folderOf))
  const packageOf = (path: string): string => ancestorsOf(path).find((folder) => packages.has(folder)) ?? ""
  const ranked = paths
    .map((path) => ({ path, rank: rankOf(path) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ path }) => path)
  const firstOf = (accepts: (path: string) => boolean, size = sampleSize): Array<string> => {
    const sample: Array<string> = []
    for (const path of ranked) if (accepts(path) && sample.push(path) === size) break
    return sample
  }
  const isAlike = (active: ActiveRule, { family, role }: Group, path: string): boolean =>
    (family === undefined
      ? isProgram(languageOf(path)) || active.rule.compares !== undefined
      : familyOf(path) === family) &&
    roleOf(path) === role &&
    isJudgedBy(active, path) &&
    active.rule.compares?.(path, active.options) !== false &&
    entries.get(path)?.kind === "file" &&
    skipReasonOfPath(path, "file", {}) === undefined &&
    isWanted(path)
  const groupOf = (path: string): Group => ({ folder: packageOf(path), role: roleOf(path), family: familyOf(path) })
  return {
    groupOf,
    sampleOf: (active, group) => {
      const { family, folder } = group
      const own =
        family === undefined
          ? []
          : firstOf((path) => path.startsWith(folder) && packageOf(path) === folder && isAlike(active, group, path))
      return own.length >= fewestInPackage ? own : firstOf((path) => isAlike(active, group, path))
    },
    neighboursOf: (active, own) => {
      const group = groupOf(own)
      const beside = (path: string): boolean => folderOf(path) === folderOf(own)
      const below = ancestorsOf(own)
        .filter((folder) => isWithin(group.folder, folder))
        .map((folder) => (path: string) => isWithin(folder, path))
      for (const isNear of [beside, ...below]) {
        const found = firstOf(
          (path) => isNear(path) && packageOf(path) === group.folder && isAlike(active, group, path),
          neighbours.most
        )
        if (found.length >= neighbours.fewest) return found
      }
      return []
    }
  }
}
