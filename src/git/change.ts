import * as Effect from "effect/Effect"
import type { Change, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { Git } from "./git.ts"
import { parseDiff } from "./parse-diff.ts"

const diffFlags = [
  ...["-r", "-z", "--raw", "--patch", "--no-abbrev", "--unified=0", "--inter-hunk-context=0"],
  ...["--find-renames", "-l5000", "--diff-algorithm=myers", "--indent-heuristic"],
  ...["--no-ext-diff", "--no-textconv", "--no-color", "--ignore-submodules=none", "--submodule=short"]
]

/** The two-dot difference of two commits or trees: pass the merge base to get a pull request's change. */
export const readChange: (
  base: ObjectId,
  head: ObjectId,
  only?: ReadonlyArray<string>
) => Effect.Effect<Change, GitError, Git> = Effect.fn("git.readChange")(function* (base, head, only = []) {
  const paths = only.map((path) => `:(literal)${path}`)
  const output = yield* (yield* Git).run(["diff-tree", ...diffFlags, base, head, "--", ...paths])
  return { base, head, files: parseDiff(output) }
})
