import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import type { ChangedFile, ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { readChange } from "../git/change.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import { resolveCommit } from "../git/revisions.ts"
import { snapshot } from "../git/snapshot.ts"
import type { Tree } from "../git/tree.ts"
import type { Copy } from "./copies/scratch-copy.ts"
import { exists } from "./installed.ts"
import { readPackages } from "./packages.ts"
import type { NoRun } from "./plan.ts"

/** What the head stands for. In a `job`, the files on disk are what earlier steps made of the head, or of its merge. */
export type Source = "job" | "working-tree" | "staged" | "commit"

/** What turns the files that a tool read into the head's, by the path that it read. */
export type Drift = ReadonlyMap<string, ChangedFile>

/** The files that the tools run on. */
export interface Checkout {
  readonly source: Source
  /** The user's own checkout, or `copy`'s folder. */
  readonly root: string
  readonly copy?: Copy | undefined
  /** The head, or the merge commit that is checked out. */
  readonly id: ObjectId
  /** The same, with any edits on disk. */
  readonly onDisk: Effect.Effect<ObjectId, GitError, Workspace>
  readonly drift: Effect.Effect<Drift, GitError, Workspace>
}

export const driftBetween = (read: ObjectId, head: ObjectId): Effect.Effect<Drift, GitError, Git> =>
  read === head
    ? Effect.succeed(new Map())
    : Effect.map(readChange(read, head), ({ files }) => new Map(files.map((file) => [file.oldPath, file])))

/** The commit that is checked out, if that has the head's files or is a merge of the head. */
const commitHolding = Effect.fnUntraced(function* (head: ObjectId) {
  const git = yield* Git
  // A shallow clone hides a commit's parents from every command but this one.
  const [wanted, current] = yield* Effect.all(
    [git.attempt(["cat-file", "commit", head]), git.attempt(["cat-file", "commit", "HEAD"])],
    { concurrency: 2 }
  )
  const [tree, ...headers] = current.stdout.toString().split("\n\n", 1).join("").split("\n")
  if (wanted.stdout.toString().startsWith(`${tree}\n`)) return head
  const parents = headers.filter((header) => header.startsWith("parent "))
  return parents.length > 1 && parents.includes(`parent ${head}`) ? yield* resolveCommit("HEAD") : undefined
})

const copyOf = Effect.fnUntraced(function* (source: Source, head: ObjectId, tree: Tree, drift: Drift) {
  const { root } = yield* Git
  const [{ scratchCopy }, { changedDependency, staleOutputOf }] = yield* Effect.promise(() =>
    Promise.all([import("./copies/scratch-copy.ts"), import("./copies/fit.ts")])
  )
  if (source === "staged") return yield* scratchCopy({ id: head, withUntracked: false })
  const differences = [...drift.values()]
  const dependency = yield* changedDependency(differences)
  if (dependency !== undefined) return `its ${dependency} does not fit what is installed`
  const isStale = staleOutputOf(differences, yield* readPackages(root, tree, []))
  return yield* scratchCopy({ id: head, isStale, withUntracked: false })
})

export const needsCheckout = (head: ObjectId, why?: string): NoRun => ({
  status: "skipped",
  reason: `the tools need ${head.slice(0, 7)} to be checked out${why === undefined ? "" : `: ${why}`}`
})

/** The user's checkout where it holds the head, and otherwise a scratch copy of the head. */
export const checkoutOf: (
  source: Source,
  head: ObjectId,
  tree: Tree,
  changed: ReadonlyArray<ChangedFile>
) => Effect.Effect<Checkout | NoRun, GitError, Workspace | Scope.Scope> = Effect.fnUntraced(
  function* (source, head, tree, changed) {
    const { root } = yield* Git
    const exact = { source, root, id: head, onDisk: Effect.succeed(head), drift: Effect.succeed<Drift>(new Map()) }
    if (source === "working-tree") return exact
    const onDisk = yield* Effect.cached(snapshot("all"))
    const drift = yield* Effect.cached(Effect.flatMap(onDisk, (read) => driftBetween(read, head)))
    const id = source === "staged" ? undefined : yield* commitHolding(head)
    if (source === "job") return id ? { source, root, id, onDisk, drift } : needsCheckout(head)

    if ((yield* drift).size === 0) return exact
    if (id && id !== head && (yield* driftBetween(yield* onDisk, id)).size === 0)
      return { source, root, id, onDisk, drift }
    // Plug'n'Play finds packages by their path from the checkout, so no copy can use them.
    const copy = (yield* exists({ root, folder: "" }, ".pnp.cjs"))
      ? "Yarn's Plug'n'Play does not work in a copy"
      : yield* Effect.catchAll(copyOf(source, head, tree, yield* drift), ({ message }) => Effect.succeed(message))
    if (typeof copy !== "string") return { ...exact, root: copy.root, copy }
    if (source === "commit" && !id) return needsCheckout(head, copy)
    const edits = yield* drift
    const edited = changed.find(({ path }) => edits.has(path))
    return edited
      ? { status: "errored", reason: `${edited.path} has further edits on disk, and ${copy}` }
      : { source, root, id: id ?? head, onDisk, drift }
  }
)
