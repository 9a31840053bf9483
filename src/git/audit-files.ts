import * as Effect from "effect/Effect"
import type { ChangedFile } from "../domain/change.ts"
import { type GitError, InputError } from "../domain/errors.ts"
import { isWithin } from "../domain/paths.ts"
import { matchesGlob } from "../source/globs.ts"
import { Git } from "./git.ts"
import type { Tree } from "./tree.ts"

export const trackedPaths: Effect.Effect<ReadonlySet<string>, GitError, Git> = Effect.flatMap(Git, (git) =>
  Effect.map(git.run(["ls-files", "-z"]), (listing) => new Set(listing.toString().split("\0")))
)

const selects = (selector: string, path: string): boolean =>
  isWithin(selector, path) || (/[*?{]/.test(selector) && matchesGlob(selector, path))

export const isSelected = (selectors: ReadonlyArray<string>, path: string): boolean =>
  selectors.length === 0 || selectors.some((selector) => selects(selector, path))

/** Each selected file as if it were added. A selector is a file, a folder or a glob, and must select something. */
export const filesToAudit = (
  tree: Tree,
  selectors: ReadonlyArray<string>,
  tracked: ReadonlySet<string> | undefined
): Effect.Effect<Array<ChangedFile>, InputError> => {
  const paths = [...tree.entries.keys()].filter((path) => (tracked?.has(path) ?? true) && isSelected(selectors, path))
  // An index that was never filled, as after a checkout that failed, must not pass for a clean repository.
  if (paths.length === 0 && selectors.length === 0)
    return new InputError({ message: "There is nothing to audit: git tracks no file here." })
  const idle = selectors.filter((selector) => !paths.some((path) => selects(selector, path)))
  if (idle.length > 0)
    return new InputError({
      message: `No tracked file matches ${idle.map((selector) => `"${selector}"`).join(" or ")}.`
    })
  return Effect.succeed(
    paths.map((path) => ({
      status: "added",
      kind: "file",
      ...tree.entries.get(path),
      path,
      oldPath: path,
      opaque: false,
      hunks: []
    }))
  )
}
