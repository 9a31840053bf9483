import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { ObjectId } from "../../domain/change.ts"
import { GitError } from "../../domain/errors.ts"
import { folderOf, joinPath, nameOf } from "../../domain/paths.ts"
import { Git } from "../../git/git.ts"
import type { Workspace } from "../../git/layer.ts"
import { temporaryFolder } from "../../git/temporary-folder.ts"
import { readTree, type Tree } from "../../git/tree.ts"
import { findUpwards } from "../installed.ts"
import { bringIgnored, type Brought } from "./bring-ignored.ts"

export interface CopyRequest {
  /** A commit or a tree. */
  readonly id: ObjectId
  /** Picks the ignored output to leave out. Without it, all is copied. */
  readonly isStale?: ((path: string) => boolean) | undefined
  /** Untracked files are output of the job's earlier steps, and not someone's work in progress. */
  readonly withUntracked: boolean
}

export interface Copy extends Brought {
  readonly root: string
  readonly tree: Tree
  /** The copy's files as they are now, as a tree. */
  readonly snapshot: Effect.Effect<ObjectId, GitError>
}

/** Tools ask git for the root, for ignored files and for branches. This repository borrows the checkout's objects. */
const gitFilesOf = Effect.fnUntraced(function* (id: ObjectId) {
  const git = yield* Git
  const [refs, own, current, shallow] = yield* Effect.all(
    [
      git.text(["for-each-ref", "--format=%(objectname) %(refname)", "refs/heads", "refs/remotes"]),
      git.attempt(["rev-parse", "--verify", "--quiet", `${id}^{commit}`]),
      git.attempt(["rev-parse", "--verify", "--quiet", "HEAD"]),
      Effect.flatMap(FileSystem.FileSystem, (fs) =>
        Effect.orElseSucceed(fs.readFileString(`${git.objects}/../shallow`), () => "")
      )
    ],
    { concurrency: "unbounded" }
  )
  const head = [own, current].find(({ exitCode }) => exitCode === 0)?.stdout.toString()
  return {
    HEAD: head ?? "ref: refs/heads/main\n",
    config: id.length > 40 ? "[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n" : "",
    "packed-refs": refs && `${refs}\n`,
    "objects/info/alternates": `${git.objects}\n${git.scratch}\n`,
    ...(shallow && { shallow })
  }
})

/** A commit's or a tree's files in a temporary folder, with what is installed in the checkout. The checkout is only read. */
export const scratchCopy: (request: CopyRequest) => Effect.Effect<Copy, GitError, Workspace | Scope.Scope> = Effect.fn(
  "tools.copy"
)(
  function* ({ id, isStale = () => false, withUntracked }: CopyRequest) {
    const [fs, path, git] = yield* Effect.all([FileSystem.FileSystem, Path.Path, Git])
    const outer = yield* fs.realPath(yield* temporaryFolder)
    const root = path.join(outer, path.basename(git.root))
    for (const folder of ["objects/info", "refs"])
      yield* fs.makeDirectory(path.join(root, ".git", folder), { recursive: true })
    for (const [name, text] of Object.entries(yield* gitFilesOf(id)))
      yield* fs.writeFileString(path.join(root, ".git", name), text)

    // The checkout's own git writes the files, so they get its line endings and filters.
    const env = { GIT_INDEX_FILE: path.join(root, ".git/index"), GIT_WORK_TREE: root, GIT_LFS_SKIP_SMUDGE: "1" }
    const inCopy = (args: ReadonlyArray<string>, more = {}) =>
      git.text(["-c", "core.sparseCheckout=false", "-c", "submodule.recurse=false", ...args], {
        env: { ...env, ...more }
      })
    const which = withUntracked ? [] : ["--ignored", "--exclude-standard"]
    const [tree, others] = yield* Effect.all(
      [
        readTree(id),
        git.run(["ls-files", "-z", "--others", "--directory", ...which]),
        inCopy(["read-tree", "--reset", "-u", id])
      ],
      { concurrency: "unbounded" }
    )

    const tracked = [...tree.entries.keys()]
    const manifests = tracked.filter((file) => nameOf(file) === "package.json" && !file.includes("node_modules/"))
    const paths = new Set([
      ...["", ...manifests.map(folderOf)].map((folder) => joinPath(folder, "node_modules")),
      ...others
        .toString()
        .split("\0")
        .filter(Boolean)
        .map((entry) => entry.replace(/\/$/, ""))
    ])
    const submodules = new Set(
      tree.entries.has(".gitmodules") ? tracked.filter((file) => tree.entries.get(file)?.kind === "submodule") : []
    )
    const brought = yield* Effect.try({
      try: () =>
        bringIgnored({
          checkout: git.root,
          copy: root,
          paths: [...paths, ...submodules],
          isStale: (entry) => !submodules.has(entry) && isStale(entry)
        }),
      catch: (cause) => new GitError({ message: String(cause) })
    })
    const above = yield* findUpwards({ root: path.dirname(git.root), folder: "" }, "node_modules")
    if (above !== undefined) yield* Effect.ignore(fs.symlink(above, path.join(outer, "node_modules")))

    const toScratch = {
      GIT_OBJECT_DIRECTORY: git.scratch,
      GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(git.objects)
    }
    const snapshot = inCopy(["add", "--all"], toScratch).pipe(
      Effect.zipRight(inCopy(["write-tree", "--missing-ok"], toScratch)),
      Effect.map((written) => ObjectId.make(written))
    )
    return { ...brought, root, tree, snapshot }
  },
  Effect.mapError(({ message }) => new GitError({ message: `a scratch copy could not be made: ${message}` }))
)
