import { folderOf, isTestPath, isWithin, joinPath, nameOf } from "../../domain/paths.ts"
import type { FileStore } from "../../source/file-store.ts"
import { matchesAny } from "../../source/globs.ts"
import { hasScript, isProgram, languageOf } from "../../source/language.ts"
import type { Manifests } from "./manifests.ts"

/** What the names in one document stand for in the repository. */
export interface Grounds {
  /** Turns a path as the document writes it into a glob from the repository's root. */
  readonly glob: (path: string) => string
  /** The same, but only for a folder that exists. */
  readonly folderAt: (path: string) => string | undefined
  /** The globs of the other folders beside the one that a glob names. */
  readonly siblingsOf: (glob: string) => Array<string>
  readonly pathsMatching: (pattern: RegExp) => Array<string>
  /** The globs cover files, but no script. A folder that has only its README may still get one. */
  readonly lacksScripts: (globs: ReadonlyArray<string>) => boolean
  /** Some source file passes the test, or there is no code yet. */
  readonly hasProgram: (accepts: (path: string) => boolean) => boolean
  readonly isDependency: (name: string) => boolean
  /** The same for a section that is about one folder, where paths count from that folder. */
  readonly under: (section: ReadonlyArray<string>) => Grounds
  /** Globs for the few folders with this name among those that the document governs, or else for the few source files. */
  readonly named: (name: string) => Array<string>
  /** The glob for one of the repository's own packages, if that is its name. */
  readonly workspaceNamed: (name: string) => Array<string>
  /** TypeScript and JavaScript are a fair share of the code that the document governs, or there is no code yet. */
  readonly hasManyScripts: () => boolean
}

/** A name that more folders share says nothing about which is meant. */
const mostNamesakes = 4

const fairShare = 0.2

const placeholder = /^(?:README|AGENTS|CLAUDE|GEMINI)\.md$|^\.|^package\.json$/

/** A document that means a tool's folder, such as `.agents/lib`, writes its whole path. */
const isHidden = (path: string): boolean => /(?:^|\/)\.[^/]+\//.test(path)

const indexFolders = (paths: Iterable<string>): Map<string, Set<string>> => {
  const byName = new Map<string, Set<string>>()
  for (const path of paths) {
    for (let folder = folderOf(path); folder !== ""; folder = folderOf(folder)) {
      const name = nameOf(folder).toLowerCase()
      const namesakes = byName.get(name) ?? new Set()
      if (namesakes.has(folder)) break
      byName.set(name, namesakes.add(folder))
    }
  }
  return byName
}

/** Documents name a path from their own folder, from the root, or by its last few segments; the tree shows which. */
export const groundsFor = (
  { entries }: FileStore,
  { dependencies, workspaces }: Manifests
): ((folder: string) => Grounds) => {
  let byName: Map<string, Set<string>> | undefined
  const named = (name: string): ReadonlySet<string> =>
    (byName ??= indexFolders(entries.keys())).get(name.toLowerCase()) ?? new Set()
  const isFolder = (path: string): boolean => named(nameOf(path)).has(path)
  const exists = (glob: string): boolean => {
    const fixed = /[*{]/.test(glob) ? folderOf(glob.slice(0, glob.search(/[*{]/))) : glob
    return entries.has(fixed) || isFolder(fixed)
  }
  /** `scene/` means `src/scene`, if the only other folders that end so mirror it among the tests. */
  const soleFolder = (under: string, ending: string): string | undefined => {
    const found = [...named(nameOf(ending))].filter(
      (other) => isWithin(under, other) && other.endsWith(`/${ending}`) && !isTestPath(other)
    )
    return found.length === 1 ? found[0] : undefined
  }
  let programs: Array<string> | undefined
  const programsIn = (folder: string): Array<string> =>
    (programs ??= [...entries.keys()].filter((path) => isProgram(languageOf(path)))).filter((path) =>
      isWithin(folder, path)
    )
  const groundsAt = (folder: string): Grounds => ({
    under: (section) => {
      const inner = section.length === 1 ? section[0]?.replace(/\/\*\*$/, "") : undefined
      return inner !== undefined && isFolder(inner) ? groundsAt(inner) : groundsAt(folder)
    },
    glob: (written) => {
      const path = written.replace(/^\.?\/|\/$/g, "").replace(/^\.(?=(?:[cm]?[jt]sx?|snap)$|\w+\.[jt]sx?$)/, "*.")
      if (!written.includes("/")) return folder === "" ? path : `${folder}/**/${path}`
      const local = joinPath(folder, path)
      const isFromRoot = folder !== "" && !exists(local) && (isWithin(folder, path) || exists(path))
      const anywhere = (): string => {
        const sole = soleFolder(folder, path)
        return sole !== undefined && isHidden(sole) ? local : (sole ?? joinPath(folder, `**/${path}`))
      }
      const glob = isFromRoot ? path : exists(local) || path.startsWith("**") ? local : anywhere()
      return written.endsWith("/") || isFolder(glob) ? `${glob}/**` : glob
    },
    folderAt: (written) => {
      const glob = /^[\w./-]+$/.test(written) ? groundsAt(folder).glob(written.replace(/\/?$/, "/")) : ""
      return isFolder(glob.slice(0, -"/**".length)) ? glob : undefined
    },
    siblingsOf: (glob) => {
      const own = glob.slice(0, -"/**".length)
      const parent = folderOf(own)
      const beside = programsIn(parent).map((path) => path.slice(parent === "" ? 0 : parent.length + 1).split("/"))
      const folders = new Set(beside.flatMap(([name = "", ...rest]) => (rest.length > 0 ? joinPath(parent, name) : [])))
      return [...folders].filter((other) => other !== own).map((other) => `${other}/**`)
    },
    pathsMatching: (pattern) =>
      [...entries.keys()].filter((path) => isWithin(folder, path) && !isTestPath(path) && pattern.test(path)),
    lacksScripts: (globs) => {
      if (programsIn("").some((path) => hasScript(languageOf(path)) && matchesAny(globs, path))) return false
      return [...entries.keys()].some((path) => !placeholder.test(nameOf(path)) && matchesAny(globs, path))
    },
    hasProgram: (accepts) => programsIn("").length === 0 || programsIn(folder).some(accepts),
    isDependency: (name) => dependencies.has(name),
    named: (name) => {
      const forms = [name, name.endsWith("s") ? name.slice(0, -1) : `${name}s`].map((form) => form.toLowerCase())
      const folders = forms.flatMap((form) => [...named(form)]).filter((other) => isWithin(folder, other))
      const stemOf = (path: string): string =>
        nameOf(path)
          .replace(/\.\w+$/, "")
          .toLowerCase()
      const found =
        folders.length > 0
          ? folders.map((other) => `${other}/**`)
          : programsIn(folder).filter((path) => forms.includes(stemOf(path)))
      return found.length > mostNamesakes ? [] : found
    },
    workspaceNamed: (name) => {
      const place = workspaces.get(name)
      return place === undefined || place === folder ? [] : [`${place}/**`]
    },
    hasManyScripts: () => {
      const programs = programsIn(folder)
      return programs.filter((path) => hasScript(languageOf(path))).length >= programs.length * fairShare
    }
  })
  return groundsAt
}
