import * as Effect from "effect/Effect"
import type { Fix, Observation } from "../../domain/finding.ts"
import { groupBy } from "../../domain/groups.ts"
import type { Workspace } from "../../git/layer.ts"
import { hasFix, mergeFixes } from "../../source/fixes.ts"
import { rewrite } from "../copies/rewrite.ts"
import { applied, linesIn } from "../differences.ts"
import type { Context } from "../job.ts"
import { covers, type Formatter } from "./find-formatters.ts"
import { hunksOf, withFormatting } from "./merge-formatting.ts"
import { runFormatter } from "./run-formatter.ts"

/** Applies all the fixes in a scratch copy and formats the result, so that no fix fails the repository's format check. */
export const formatFixes: (
  found: ReadonlyArray<Observation>,
  formatters: ReadonlyArray<Formatter>,
  context: Context
) => Effect.Effect<ReadonlyArray<Observation>, never, Workspace> = Effect.fn("tools.formatFixes")(
  function* (found: ReadonlyArray<Observation>, formatters: ReadonlyArray<Formatter>, context: Context) {
    const { checkout, settings, tree } = context
    const fixable = found
      .filter(hasFix)
      .filter(({ path = "", rule }) => !/^(?:format\/|run:)/.test(rule) && formatters.some((one) => covers(one, path)))
    if (fixable.length === 0) return found
    const byPath = groupBy(fixable, ({ path = "" }) => path)
    const files = [...(yield* tree.read(byPath.keys()))].map(([path, { text = "" }]) => {
      const [merged, lines] = [mergeFixes(byPath.get(path) ?? []), linesIn(text)]
      const hunks = hunksOf(
        merged.map(({ fix }) => fix),
        lines
      )
      return { path, text, merged, hunks, fixed: `${applied(lines, hunks, 1, lines.length + 1).join("\n")}\n` }
    })

    const rewritten = yield* rewrite(
      { id: checkout.id, withUntracked: checkout.source === "job" },
      (copy) =>
        Effect.forEach(formatters, (formatter) => {
          const paths = [...byPath.keys()].filter((path) => covers(formatter, path) && copy.tree.entries.has(path))
          return paths.length > 0 ? runFormatter(formatter, "write", { paths, root: copy.root }, settings) : Effect.void
        }),
      new Map(files.map(({ fixed, path }) => [path, fixed]))
    )
    const formatting = new Map(rewritten.files.map(({ hunks, path }) => [path, hunks]))

    const better = new Map<Observation, Fix>()
    for (const { hunks, merged, path, text } of files) {
      const widened = withFormatting(text, hunks, formatting.get(path) ?? [])
      hunks.forEach((hunk, at) => {
        const fix = widened.get(hunk)
        if (fix) for (const item of merged[at]?.items ?? []) better.set(item, fix)
      })
    }
    return found.map((item) => (better.has(item) ? { ...item, fix: better.get(item) } : item))
  },
  (effect, found) =>
    Effect.catchAll(effect, ({ message }) =>
      Effect.as(Effect.logWarning(`The fixes are not formatted: ${message}`), found)
    )
)
