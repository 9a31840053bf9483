import * as Effect from "effect/Effect"
import type { ChangedFile, Hunk } from "../domain/change.ts"
import { sharedEndsOf } from "../domain/shared-ends.ts"
import { activate, settingFor } from "../rules/active-rule.ts"
import type { Example, Rule } from "../rules/rule.ts"
import { memoryStore } from "../source/file-store.ts"
import { type RulesResult, runRules } from "./run-rules.ts"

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

/** Runs one rule on the change that an example describes, through the same engine as a review. */
export const runExample = (rule: Rule, example: Example): Effect.Effect<RulesResult> => {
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
  const rules = [activate(rule, settingFor(rule.id, { options: example.options ?? {} }))]
  const { policies, pullRequest } = example
  return Effect.orDie(
    runRules({ rules, files, head: memoryStore(head), base: memoryStore(base), pullRequest, policies })
  )
}
