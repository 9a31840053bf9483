import { compareText } from "../../domain/finding.ts"
import { folderOf } from "../../domain/paths.ts"
import type { FileStore } from "../../source/file-store.ts"
import { matchesAny } from "../../source/globs.ts"

export interface FoundDocument {
  readonly path: string
  /** The folder that it governs. */
  readonly folder: string
}

const anyDepth = [
  String.raw`(?:\.claude/)?CLAUDE\.md`,
  String.raw`AGENTS\.md`,
  String.raw`(?:\.gemini/)?GEMINI\.md`,
  String.raw`\.cursorrules`,
  String.raw`\.(?:claude|cursor)/rules/.+\.mdc?`
]
const rootOnly = [
  String.raw`\.github/copilot-instructions\.md`,
  String.raw`\.github/instructions/.+\.md`,
  String.raw`(?:\.github/|docs/)?CONTRIBUTING\.md`
]
const nestedDocument = new RegExp(`(?:^|/)(?:${anyDepth.join("|")})$`, "i")
const rootDocument = new RegExp(`^(?:${rootOnly.join("|")})$`, "i")

const mayBeDocument = /(?:\.mdc?|rules)$/i

const copyFolder =
  /(?:^|\/)(?:node_modules|bower_components|_?vendor(?:ed)?|third[_-]?party|dist|\.repos|_*(?:test[_-]?)?(?:fixtures?|templates?)_*|template-[^/]+|testdata|__snapshots__|scaffolds?)(?:\/|$)/i

/** In a folder of documentation, `agents.md` is a page about agents. */
const isPage = (path: string): boolean => /\/(?:agents|claude|gemini)\.md$/.test(path)

/** The folder that a document at this path governs, if it is one. */
export const governedBy = (path: string): string | undefined => {
  if (rootDocument.test(path)) return ""
  const name = nestedDocument.exec(path)
  if (!name || isPage(path)) return undefined
  const folder = path.slice(0, name.index)
  return copyFolder.test(folder) ? undefined : folder
}

const isProse = (path: string): boolean => /\.(?:md[cx]?|markdown|txt|rst|adoc)$|(?:^|\/)\.?[^./]+$/i.test(path)

/** Outermost first. `extra` holds paths or globs, whose documents govern the whole repository. */
export const findDocuments = ({ entries }: FileStore, extra: ReadonlyArray<string>): Array<FoundDocument> => {
  const found: Array<FoundDocument> = []
  for (const path of entries.keys()) {
    const usual = mayBeDocument.test(path) ? governedBy(path) : undefined
    if (usual !== undefined) found.push({ path, folder: usual })
    else if (extra.length > 0 && (extra.includes(path) || (isProse(path) && matchesAny(extra, path))))
      found.push({ path, folder: "" })
  }
  const depth = ({ path }: FoundDocument): number => folderOf(path).length
  return found.sort((a, b) => a.folder.length - b.folder.length || depth(a) - depth(b) || compareText(a.path, b.path))
}

/** A folder that holds documents, and that a symlink may stand in for. */
export const isToolFolder = (path: string): boolean =>
  /(?:^|\/)\.(?:claude|cursor|github)(?:\/(?:rules|instructions)(?:\/[^.]+)?)?$/.test(path) && !copyFolder.test(path)
