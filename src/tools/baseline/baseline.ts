import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type * as Scope from "effect/Scope"
import type { Change, ObjectId } from "../../domain/change.ts"
import { readChange } from "../../git/change.ts"
import { Git } from "../../git/git.ts"
import type { Workspace } from "../../git/layer.ts"
import { snapshot } from "../../git/snapshot.ts"
import { changedDependency, staleOutputOf, touchedPackages } from "../copies/fit.ts"
import { type Copy, scratchCopy } from "../copies/scratch-copy.ts"
import { mayStemFrom, unbuiltIn } from "../copies/unbuilt.ts"
import { type Package, readPackages } from "../packages.ts"
import type { Run } from "../plan.ts"
import { type Placed, type Reading, readRun } from "../read-run.ts"
import { runProcess } from "../run-process.ts"
import { stepsOf } from "../scripts/steps.ts"
import type { Context } from "../job.ts"
import { baseOf } from "./base-tree.ts"
import { sameFindings } from "./same-findings.ts"

/** Why the base cannot excuse anything. */
export class Doubt extends Schema.TaggedError<Doubt>()("Doubt", { message: Schema.String }) {}

export interface Base {
  readonly id: ObjectId
  readonly copy: Copy
  readonly packages: ReadonlyArray<Package>
}

const doubt = ({ message }: { readonly message: string }): Doubt => new Doubt({ message })

/** A copy of the base, if what is installed for the head serves it too. */
export const copyBase: (
  context: Pick<Context, "checkout" | "directories" | "packages">,
  change: Change
) => Effect.Effect<Base, Doubt, Workspace | Scope.Scope> = Effect.fnUntraced(function* (
  { checkout, directories, packages },
  change
) {
  const dependency = yield* changedDependency(change.files)
  if (dependency !== undefined)
    return yield* new Doubt({ message: `the change edits ${dependency}, so what is installed does not fit the base` })
  const id = yield* baseOf(checkout.id, change)
  // What is on disk may have been built from edits that are not part of the change.
  const edits = checkout.copy ? (yield* readChange(id, yield* snapshot("all"))).files : []
  const isStale = staleOutputOf([...change.files, ...edits], packages)
  const copy = yield* scratchCopy({ id, isStale, withUntracked: checkout.source === "job" })
  const copied = [...touchedPackages(change.files, packages)].find(
    ({ folder, name = "" }) => folder !== "" && copy.installed.has(name)
  )
  if (copied) return yield* new Doubt({ message: `node_modules holds a copy of ${copied.folder}, not a link to it` })
  return { id, copy, packages: yield* readPackages(copy.root, copy.tree, directories) }
}, Effect.mapError(doubt))

export interface Baseline {
  readonly reading: Reading
  /** The head's findings that the base has too. */
  readonly old: ReadonlySet<Placed>
  /** Why some findings that the base has too are not among those. */
  readonly caveat: string | undefined
}

/** Runs a command on the base, and tells which of the head's findings it has too. */
export const compareWithBase: (
  run: Run,
  findings: ReadonlyArray<Placed>,
  context: Context,
  base: Base
) => Effect.Effect<Baseline, Doubt, Workspace> = Effect.fn("tools.base")(function* (
  run: Run,
  findings: ReadonlyArray<Placed>,
  context: Context,
  { copy, id, packages }: Base
) {
  const { checkout, settings } = context
  const [before, after] = [packages, context.packages].map((own) =>
    JSON.stringify(run.takenFrom && stepsOf(run.takenFrom, own))
  )
  if (before !== after) return yield* new Doubt({ message: `the change edits what \`${run.takenFrom?.text}\` runs` })

  const { files } = yield* readChange(id, yield* checkout.onDisk)
  const oldPaths = new Map(files.map(({ oldPath, path }) => [path, oldPath]))
  const needed = [...new Set(findings.flatMap(({ path }) => (path === undefined ? [] : (oldPaths.get(path) ?? path))))]
  const onBase = { ...run, files: run.files && needed.filter((path) => copy.tree.entries.has(path)) }
  const site = { root: copy.root, folder: run.command.folder, packages, tree: copy.tree, change: undefined }
  const reading = yield* Effect.forEach(run.preparations ?? [], ({ folder, text }) =>
    runProcess(text, { ...site, folder }, settings)
  ).pipe(
    Effect.zipRight(readRun(onBase, site, settings, Effect.succeed(new Map()))),
    Effect.catchTag("Unfinished", ({ message }) => new Doubt({ message: `on the base, the command ${message}` }))
  )
  if (reading.missing !== undefined) return yield* new Doubt({ message: `on the base, ${reading.missing}` })

  const roots = [copy.root, checkout.root, (yield* Git).root]
  const pairs = [...sameFindings(findings, reading.findings, { files, roots })]
  // A file that could not resolve its imports has the wrong types throughout.
  const unbuilt = yield* unbuiltIn(copy)
  const spoilt = new Set(
    reading.findings.filter(({ diagnostic }) => mayStemFrom(unbuilt, diagnostic)).map(({ path }) => path)
  )
  const isWhollySpoilt = [...spoilt].some((path) => path === undefined || path.endsWith(".json"))
  const trusted = pairs.filter(([, twin]) => !isWhollySpoilt && !spoilt.has(twin.path))
  return {
    reading,
    old: new Set(trusted.map(([found]) => found)),
    caveat:
      trusted.length < pairs.length || (spoilt.size > 0 && pairs.length < findings.length)
        ? `the base lacks ${unbuilt[0]}, which was built from other code`
        : undefined
  }
}, Effect.mapError(doubt))
