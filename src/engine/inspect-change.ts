import * as Effect from "effect/Effect"
import type { ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { Observation } from "../domain/finding.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import type { ChangeContext } from "../rules/rule.ts"
import type { FileStore } from "../source/file-store.ts"
import { inScope } from "../source/globs.ts"
import { excerptOf } from "../source/locate.ts"
import { suppressorOf } from "./exemptions.ts"
import { distinct, observe } from "./inspect-file.ts"
import { openFiles } from "./repository.ts"

/** A file that moves into a rule's scope is new to it. */
const filesFor = ({ setting }: ActiveRule, files: ReadonlyArray<ChangedFile>): Array<ChangedFile> =>
  files
    .filter(({ path }) => inScope(setting, path))
    .map((file) => (file.status === "renamed" && !inScope(setting, file.oldPath) ? { ...file, status: "added" } : file))

/** Runs the rules that judge the change as a whole. */
export const inspectChange: (
  store: FileStore,
  rules: ReadonlyArray<ActiveRule>,
  context: Omit<ChangeContext<unknown>, "options" | "report">,
  exemptionsFrom: FileStore | undefined
) => Effect.Effect<Array<Observation>, GitError> = Effect.fn("rules.change")(
  function* (store, rules, context, exemptionsFrom) {
    const observations: Array<Observation> = []
    for (const active of rules) {
      active.rule.change?.({
        ...context,
        options: active.options,
        inScope: (path) => context.inScope(path) && inScope(active.setting, path),
        files: filesFor(active, context.files),
        report: ({ line, path, ...problem }) => {
          const observation = observe(
            active,
            problem,
            path,
            path === undefined ? undefined : context.repository.file(path)
          )
          observations.push(line === undefined ? observation : { ...observation, line, endLine: line })
        }
      })
    }
    const files = yield* openFiles(store, new Set(observations.flatMap(({ path }) => path ?? [])))
    const changes = new Map(context.allFiles.map((changed) => [changed.path, changed]))
    const oldPathOf = (path: string): string => changes.get(path)?.oldPath ?? path
    const oldTexts = exemptionsFrom && (yield* exemptionsFrom.read([...files.keys()].map(oldPathOf)))
    const suppressors = new Map(
      [...files].map(([path, file]) => {
        const before = oldTexts && {
          text: oldTexts.get(oldPathOf(path))?.text ?? "",
          hunks: changes.get(path)?.hunks ?? []
        }
        return [file, suppressorOf(file, before)]
      })
    )
    return distinct(observations, (observation) => observation).flatMap((found) => {
      const { excerpt, line, path, rule } = found
      const file = path === undefined ? undefined : files.get(path)
      if (!file) return found
      const observation = suppressors.get(file)?.({ id: rule }, found)
      if (!observation) return []
      return line === undefined ? observation : { ...observation, excerpt: excerpt ?? excerptOf(file, line) }
    })
  }
)
