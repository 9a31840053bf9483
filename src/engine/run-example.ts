import * as Effect from "effect/Effect"
import { type ChangedFile, type Hunk, ObjectId } from "../domain/change.ts"
import { sharedEndsOf } from "../domain/shared-ends.ts"
import { activate, settingFor } from "../rules/active-rule.ts"
import { builtInRules } from "../rules/registry.ts"
import type { Example, Rule } from "../rules/rule.ts"
import { type FileStore, memoryStore } from "../source/file-store.ts"
import { type RulesResult, runRules } from "./run-rules.ts"
import { writtenOf } from "./written.ts"

const exampleCommit = ObjectId.make("1a2b3c4".padEnd(40, "0"))

export const examplePathOf = (example: Example): string => example.path ?? "src/example.ts"

const linesOf = (text: string | undefined): Array<string> => (text ? text.replace(/\n$/, "").split("\n") : [])

const hunkBetween = (before: ReadonlyArray<string>, after: ReadonlyArray<string>): Hunk => {
  const { head, tail } = sharedEndsOf(before, after)
  return {
    oldStart: head + 1,
    newStart: head + 1,
    removed: before.slice(head, before.length - tail),
    added: after.slice(head, after.length - tail)
  }
}

/** The files of an example in front of a repository's own. `hidden` are absent unless the example has them. */
const inFrontOf = (around: FileStore, files: Record<string, string>, hidden: ReadonlySet<string>): FileStore => {
  const own = memoryStore(files)
  const isBehind = (path: string): boolean => !hidden.has(path) && !own.entries.has(path)
  const get = (path: string) => (isBehind(path) ? around : own).entries.get(path)
  return {
    entries: {
      get,
      has: (path) => get(path) !== undefined,
      keys: () => [...[...around.entries.keys()].filter(isBehind), ...own.entries.keys()]
    },
    read: (paths) =>
      Effect.zipWith(around.read([...paths].filter(isBehind)), own.read(paths), (a, b) => new Map([...a, ...b]))
  }
}

/** Runs one rule on the change that an example describes, through the same engine as a review. */
export const runExample = (
  rule: Rule,
  example: Example,
  around: FileStore = memoryStore({})
): Effect.Effect<RulesResult> => {
  const head: Record<string, string> = {
    ...example.files,
    ...(example.code !== undefined && { [examplePathOf(example)]: example.code })
  }
  const base = Object.fromEntries(
    Object.entries({ ...example.files, ...example.base }).filter(
      (entry): entry is [string, string] => entry[1] !== null
    )
  )
  const files = Object.keys({ ...base, ...head })
    .filter((path) => base[path] !== head[path])
    .map((path): ChangedFile => ({
      status: !(path in base) ? "added" : path in head ? "modified" : "deleted",
      kind: "file",
      path,
      oldPath: path,
      opaque: false,
      hunks: [hunkBetween(linesOf(base[path]), linesOf(head[path]))]
    }))
  const changed = new Set(files.map(({ path }) => path))
  const rules = [activate(rule, settingFor(rule.id, { options: example.options ?? {} }))]
  const { branch, commit, policies, pullRequest } = example
  const commits =
    commit === undefined ? undefined : [{ id: exampleCommit, author: "", isMerge: false, message: commit }]
  const written = writtenOf({ branch, commits }, pullRequest)
  return Effect.orDie(
    runRules({
      rules,
      files,
      head: inFrontOf(around, head, changed),
      base: inFrontOf(around, base, changed),
      inForce: { known: [...builtInRules.keys()], active: rules },
      pullRequest,
      written,
      policies
    })
  )
}
