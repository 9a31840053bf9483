import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { ObjectId } from "../domain/change.ts"
import { GitError, InputError } from "../domain/errors.ts"
import { resolvePath } from "../domain/paths.ts"
import { trackedPaths } from "../git/audit-files.ts"
import { readChange } from "../git/change.ts"
import { branchNameOf, readCommitMessages } from "../git/commit-messages.ts"
import { Git } from "../git/git.ts"
import { readHistory } from "../git/history.ts"
import type { Workspace } from "../git/layer.ts"
import { emptyTree, findCommit, findDefaultBranch, findMergeBase, mergeHeads, resolveCommit } from "../git/revisions.ts"
import { snapshot } from "../git/snapshot.ts"
import type { ConfigChoice } from "../policy/load-policy.ts"
import type { AuditTarget, ChangeTarget } from "../review.ts"
import { readNamedFile } from "../source/read-file.ts"
import type { Arguments } from "./arguments.ts"

type Resolving<A> = Effect.Effect<A, GitError | InputError, Workspace>

export const headOf = ({ flags }: Arguments): Resolving<ObjectId> =>
  flags.head === undefined ? snapshot(flags.staged ? "staged" : "all") : resolveCommit(flags.head)

export const configOf = ({ flags: { config: path } }: Arguments): Resolving<ConfigChoice | undefined> =>
  path === undefined ? Effect.succeed(undefined) : Effect.map(readNamedFile("config", path), (text) => ({ path, text }))

const required = <A>(found: Effect.Effect<Option.Option<A>, GitError, Git>, message: string): Resolving<A> =>
  Effect.flatMap(found, Option.match({ onNone: () => new GitError({ message }), onSome: Effect.succeed }))

const mergeBaseOf = (target: ObjectId, commit: ObjectId, ...merging: ReadonlyArray<ObjectId>): Resolving<ObjectId> =>
  required(
    findMergeBase(target, commit, ...merging),
    `${commit.slice(0, 7)} and the base ${target.slice(0, 7)} share no history here. In a shallow clone, run git fetch --unshallow; or name another base with --base.`
  )

/** The last commit under review, the commit that it would merge into, and their merge base. None before the first commit. */
const branchOf = Effect.fnUntraced(function* ({ flags }: Arguments) {
  const [found, target, merging] = yield* Effect.all(
    [
      flags.head === undefined ? findCommit("HEAD") : Effect.asSome(resolveCommit(flags.head)),
      flags.base !== undefined
        ? Effect.asSome(resolveCommit(flags.base))
        : flags.staged
          ? findCommit("HEAD")
          : findDefaultBranch,
      flags.head === undefined ? mergeHeads : Effect.succeed([])
    ],
    { concurrency: 2 }
  )
  if (Option.isNone(found)) return undefined
  if (Option.isNone(target))
    return yield* new GitError({
      message: "The default branch is not known: there is no origin/HEAD, main or master. Name it with --base."
    })
  const base = yield* mergeBaseOf(target.value, found.value, ...merging)
  return { tip: found.value, target: target.value, base, otherParents: base === found.value ? merging : [] }
})

export const changeTargetOf: (args: Arguments) => Resolving<ChangeTarget> = Effect.fn("change")(function* (args) {
  const { "described-at": describedAt, description: file, title } = args.flags
  const [head, branch] = yield* Effect.all([headOf(args), branchOf(args)], { concurrency: 2 })
  const change = yield* readChange(branch?.base ?? (yield* emptyTree), head)
  const description = file === undefined ? undefined : yield* readNamedFile("description", file)
  const described = describedAt === undefined ? undefined : yield* resolveCommit(describedAt)
  const history =
    described &&
    branch &&
    (yield* readHistory({
      described,
      describedBase: yield* mergeBaseOf(branch.target, described),
      head: branch.tip,
      base: branch.base
    }))
  const authorship = Effect.all({
    branch:
      args.flags.branch === undefined ? branchNameOf(args.flags.head ?? "HEAD") : Effect.succeed(args.flags.branch),
    commits: branch ? readCommitMessages(branch.tip, `^${branch.base}`) : Effect.succeed([])
  })
  return {
    change,
    authorship,
    policy: args.policy,
    baseTip: branch?.target,
    otherParents: branch?.otherParents,
    pullRequest:
      title === undefined && description === undefined
        ? undefined
        : { title, description, branch: args.flags.branch, history }
  }
})

export const auditTargetOf: (args: Arguments) => Resolving<AuditTarget> = Effect.fnUntraced(function* (args) {
  const { prefix, root } = yield* Git
  const path = yield* Path.Path
  const paths = yield* Effect.forEach(args.operands, (operand) => {
    const inRepository = resolvePath(
      "",
      path.relative(root, path.resolve(root, prefix, operand)).replaceAll(path.sep, "/")
    )
    return inRepository === undefined
      ? new InputError({ message: `"${operand}" is outside the repository.` })
      : Effect.succeed(inRepository)
  })
  const [head, tracked] = yield* Effect.all(
    [headOf(args), args.flags.head === undefined ? trackedPaths : Effect.succeed(undefined)],
    { concurrency: 2 }
  )
  return { head, paths, shard: args.shard, tracked }
})
