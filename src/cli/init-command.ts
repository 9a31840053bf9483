import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { InputError, type UserError } from "../domain/errors.ts"
import { lockfileOwners, packageManagerOf } from "../domain/package-managers.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import { findCommit } from "../git/revisions.ts"
import { snapshot } from "../git/snapshot.ts"
import { readTree, type Tree } from "../git/tree.ts"
import { activeRulesOf, loadPolicy, usualConfigPaths } from "../policy/load-policy.ts"
import { withPractice } from "../policy/practice/survey.ts"
import { replay } from "../replay.ts"
import { oneLine, printable } from "../report/escape.ts"
import { renderCoverage, renderRulesInForce } from "../report/policy-listing.ts"
import { renderReplay } from "../report/replay.ts"
import { parseJsonObject } from "../source/json.ts"
import { actionName, type Project, starterConfig, starterWorkflow } from "./starter-files.ts"
import { palette, progressOf } from "./terminal.ts"

const projectOf = Effect.fnUntraced(function* (tree: Tree) {
  const has = (path: string): boolean => tree.entries.has(path)
  const pinned = parseJsonObject((yield* tree.read(["package.json"])).get("package.json")?.text)?.packageManager
  const manager = packageManagerOf(pinned, has) ?? (has("package.json") ? "npm" : undefined)
  return {
    manager,
    hasLockfile: [...lockfileOwners].some(([lockfile, owner]) => owner === manager && has(lockfile)),
    isPinned: pinned !== undefined,
    nodeVersionFile: [".nvmrc", ".node-version"].find(has)
  } satisfies Project
})

const workflowUsingBylaws = (tree: Tree) =>
  Effect.map(
    tree.read([...tree.entries.keys()].filter((path) => path.startsWith(".github/workflows/"))),
    (workflows) => [...workflows].find(([, { text }]) => text?.includes(`${actionName}@`))?.[0]
  )

const create = Effect.fnUntraced(
  function* (name: string, text: string, existing: string | undefined) {
    const fs = yield* FileSystem.FileSystem
    const path = yield* Path.Path
    const file = path.join((yield* Git).root, name)
    if (existing !== undefined || (yield* fs.exists(file)))
      return `Kept ${printable(oneLine(existing ?? name))}, which is already there.`
    yield* fs.makeDirectory(path.dirname(file), { recursive: true })
    yield* fs.writeFileString(file, text, { flag: "wx" })
    return `Wrote ${name}.`
  },
  (effect, name) =>
    Effect.mapError(effect, (error) => new InputError({ message: `Could not write ${name}: ${error.message}` }))
)

const commitsReplayed = 10

export const initCommand: Effect.Effect<number, UserError, Workspace> = Effect.gen(function* () {
  const tree = yield* readTree(yield* snapshot("all"))
  const loaded = yield* loadPolicy(tree)
  const policy = yield* withPractice(loaded.policy, yield* activeRulesOf(loaded), tree)
  const project = yield* projectOf(tree)
  const written = [
    project.manager
      ? `The package manager is ${project.manager}.`
      : "There is no package.json, so the workflow installs nothing.",
    yield* create(".github/workflows/bylaws.yml", starterWorkflow(project), yield* workflowUsingBylaws(tree)),
    yield* create(usualConfigPaths[0] ?? "", starterConfig, policy.configPath)
  ]
  const paint = yield* palette
  yield* Console.log(`${written.join("\n")}\n\n${renderRulesInForce(policy, paint)}\n`)
  const tip = yield* findCommit("HEAD")
  if (Option.isSome(tip)) {
    const onProgress = progressOf("commits", 1)
    const replayed = yield* replay({
      tip: tip.value,
      last: commitsReplayed,
      policy: loaded,
      failOn: "error",
      onProgress
    })
    yield* Console.log(`${renderReplay(replayed, 1, paint)} \`bylaws replay\` goes further back.\n`)
  }
  yield* Console.log(renderCoverage(policy))
  return 0
})
