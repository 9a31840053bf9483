import { folderOf, isLockfile, nameOf } from "../../domain/paths.ts"
import { changedLinesOf, identifierOf, isCompound, isFileName, isFlag, lettersOf } from "../code-words.ts"
import { type Footprint, suffixesOf } from "../facts/footprint.ts"
import type { Mention } from "./mentions.ts"

/** The steps under such a heading are for the reviewer to take. */
const tellsHowToTry =
  /\b(?:test plan|to (?:test|verify)|(?:testing|test) (?:instructions|steps)|steps|usage|migration)\b/

const tellsOfDependency = /\b(?:dev ?)?dependency\b/i

/**
 * Judges a claim of which the branch shows no trace. That takes a plain statement, such as "Adds `a.ts`", about a name
 * that is nowhere in the diff.
 */
export const unfoundedIn = (now: Footprint, paths: () => Iterable<string>): ((mention: Mention) => boolean) => {
  let diff: string | undefined
  let known: ReadonlySet<string> | undefined

  // A change to an ignore list or a config adds a file's name, not the file.
  const isInDiff = (name: string): boolean => {
    diff ??= lettersOf(now.changed.flatMap((file) => [file.path, file.oldPath, ...changedLinesOf(file)]).join("\n"))
    return diff.includes(lettersOf(name))
  }
  const isInRepository = (name: string): boolean => {
    known ??= new Set([...paths()].flatMap((path) => [...suffixesOf(path), `${folderOf(path)}/`]))
    return known.has(name) || (name.includes("/") && known.has(`${folderOf(name)}/`))
  }
  const hidesLines = now.changed.some(({ kind, opaque, path }) => kind === "submodule" || (opaque && !isLockfile(path)))

  return ({ action, isCode, name, passage, stance }) => {
    if (stance !== "explicit" || passage.isTitle || tellsHowToTry.test(passage.section) || now.files.has(name))
      return false
    if (isFileName(name) && isInRepository(name)) return !isInDiff(nameOf(name))
    if (!isCode || action !== "added" || hidesLines) return false
    if (/^[@\w][\w./-]*$/.test(name) && tellsOfDependency.test(passage.text)) return !isInDiff(name)
    const identifier = identifierOf(name)
    return (
      identifier !== undefined &&
      (isCompound(identifier) || isFlag(identifier)) &&
      !isInDiff(identifier.replace(/^--no-/, ""))
    )
  }
}
