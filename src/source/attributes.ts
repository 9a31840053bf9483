import * as Effect from "effect/Effect"
import picomatch from "picomatch/posix.js"
import type { GitError } from "../domain/errors.ts"
import { ancestorsOf, folderOf, isWithin, joinPath } from "../domain/paths.ts"
import type { FileStore } from "./file-store.ts"
import { isTractable } from "./globs.ts"

export type Attributes = Readonly<Record<string, string | boolean | undefined>>

interface AttributeLine {
  readonly matches: (path: string) => boolean
  readonly attributes: Attributes
}

const attributeOf = (word: string): [string, string | boolean | undefined] => {
  if (/^[-!]/.test(word)) return [word.slice(1), word.startsWith("-") ? false : undefined]
  const [name = "", value = "true"] = word.split("=")
  return [name, value === "true" ? true : value === "false" ? false : value]
}

const parseLines = (folder: string, text: string): Array<AttributeLine> =>
  text.split("\n").flatMap((line) => {
    const [, quoted, bare, words = ""] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))\s+(\S.*)/.exec(line) ?? []
    const pattern = quoted ?? bare
    if (pattern === undefined || !isTractable(pattern) || !/linguist-|binary|filter/.test(words)) return []
    const glob = pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`
    const matches = picomatch(glob, { dot: true, nobrace: true, noextglob: true })
    return {
      matches: (path) => isWithin(folder, path) && matches(folder === "" ? path : path.slice(folder.length + 1)),
      attributes: Object.fromEntries(words.trim().split(/\s+/).map(attributeOf))
    }
  })

/** Reads the .gitattributes files above `paths`. `git check-attr` can read a commit only from git 2.40 on. */
export const readAttributes = (
  store: FileStore,
  paths: ReadonlyArray<string>
): Effect.Effect<(path: string) => Attributes, GitError> => {
  const outermostFirst = [...new Set(paths.flatMap(ancestorsOf))].sort((a, b) => a.length - b.length)
  return Effect.map(store.read(outermostFirst.map((folder) => joinPath(folder, ".gitattributes"))), (files) => {
    const lines = [...files].flatMap(([path, { text }]) => parseLines(folderOf(path), text ?? ""))
    return (path) =>
      lines.reduce<Attributes>((found, line) => (line.matches(path) ? { ...found, ...line.attributes } : found), {})
  })
}
