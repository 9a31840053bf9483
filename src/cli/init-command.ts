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
import { renderCommands } from "../report/command-listing.ts"
import { oneLine, printable } from "../report/escape.ts"
import { renderCoverage, renderRulesInForce } from "../report/policy-listing.ts"
import { renderReplay } from "../report/replay.ts"
import { parseJsonObject } from "../source/json.ts"
import { commandsOf } from "./planned-commands.ts"
import { actionName, type Project, starterConfig, starterWorkflow } from "./starter-files.ts"
import { palette, progressOf } from "./terminal.ts"

/** The newest pnpm that writes each version of the lockfile. A newer one refuses an older lockfile. */
const pnpmByLockfile = new Map([
  ["5.1", 5],
  ["5.2", 5],
  ["5.3", 6],
  ["5.4", 7],
  ["6.0", 8],
  ["6.1", 8]
])

/** Read from disk, since a lockfile is often larger than the limit for a file. */
const pnpmVersion = Effect.gen(function* () {
  const [fs, path, { root }] = yield* Effect.all([FileSystem.FileSystem, Path.Path, Git])
  const lockfile = yield* Effect.orElseSucceed(fs.readFileString(path.join(root, "pnpm-lock.yaml")), () => "")
  return pnpmByLockfile.get(/^lockfileVersion: ["']?([\d.]+)/m.exec(lockfile)?.[1] ?? "")
})

const projectOf = Effect.fnUntraced(function* (tree: Tree) {
  const has = (path: string): boolean => tree.entries.has(path)
  const pinned = parseJsonObject((yield* tree.read(["package.json"])).get("package.json")?.text)?.packageManager
  const manager = packageManagerOf(pinned, has) ?? (has("package.json") ? "npm" : undefined)
  return {
    manager,
    hasLockfile: [...lockfileOwners].some(([lockfile, owner]) => owner === manager && has(lockfile)),
    isPinned: pinned !== undefined,
    pnpmVersion: yield* pnpmVersion,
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
  const commands = yield* commandsOf(tree, loaded)
  const written = [
    project.manager
      ? `The package manager is ${project.manager}.`
      : "There is no package.json, so the workflow installs nothing.",
    yield* create(".github/workflows/bylaws.yml", starterWorkflow(project), yield* workflowUsingBylaws(tree)),
    yield* create(usualConfigPaths[0] ?? "", starterConfig, policy.configPath)
  ]
  const paint = yield* palette
  yield* Console.log(
    `${written.join("\n")}\n\n${renderRulesInForce(policy, paint)}\n\n${renderCommands(commands, paint)}\n`
  )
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
  yield* Console.log(renderCoverage(policy, commands))
  return 0
})
