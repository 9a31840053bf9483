import * as Effect from "effect/Effect"
import type { Observation } from "../domain/finding.ts"
import type { Workspace } from "../git/layer.ts"
import { rewrite } from "./copies/rewrite.ts"
import { type Difference, fixFor, rangeOf } from "./differences.ts"
import type { Context } from "./job.ts"
import { readOutput } from "./readers/read-output.ts"
import { runOnFiles } from "./run-on-files.ts"
import { type Call, valuesOf } from "./scripts/programs.ts"

/**
 * Biome's reports do not say which fixes are safe, so it applies those to a scratch copy. A finding gets the edit on
 * its lines if fewer of its rule remain in the file.
 */
export const withBiomeFixes: (
  found: ReadonlyArray<Observation>,
  call: Call,
  context: Context
) => Effect.Effect<ReadonlyArray<Observation>, never, Workspace> = Effect.fnUntraced(
  function* (found: ReadonlyArray<Observation>, call: Call, { checkout, settings, tree }: Context) {
    const own = found.filter(({ fix, line, rule }) => line && !fix && /^lint\/[a-z1]+\/(?:no|use)[A-Z]/.test(rule))
    const texts = yield* tree.read(new Set(own.flatMap(({ path }) => path ?? [])))
    if (texts.size === 0) return found
    const config = valuesOf(call, "--config-path").map((path) => `--config-path=${path}`)
    const args = ["lint", "--reporter=github", "--max-diagnostics=10000", ...config]
    const { files, result } = yield* rewrite(
      { id: checkout.id, withUntracked: checkout.source === "job" },
      ({ root }) =>
        Effect.forEach([args, [...args, "--write"]], (all) =>
          runOnFiles(
            { name: "@biomejs/biome", program: "biome" },
            all,
            [...texts.keys()],
            { root, folder: call.folder },
            settings
          )
        ),
      new Map([...texts].map(([path, { text = "" }]) => [path, text]))
    )
    const [before = [], after = []] = result.map(({ stdout }) => readOutput(stdout))

    return found.map((finding) => {
      const { endLine, line = 0, path = "", rule } = finding
      const file = own.includes(finding) ? files.find((rewritten) => rewritten.path === path) : undefined
      const countIn = (all: typeof before): number =>
        all.filter(({ code, file: printed = "" }) => {
          const named = printed.replaceAll("\\", "/")
          return `lint/${code}` === rule && (named.endsWith(`/${path}`) || `/${path}`.endsWith(`/${named}`))
        }).length
      if (!file || countIn(after) >= countIn(before)) return finding
      const edits: Difference = file.hunks.filter((hunk) => {
        const [start, end] = rangeOf([hunk])
        return start <= (endLine ?? line) && line < Math.max(end, start + 1)
      })
      // An edit that no finding stands on, such as an added import, belongs to a fix that cannot be offered in part.
      const isWhole = file.hunks.every((hunk) => hunk.removed.length > 0 || edits.includes(hunk))
      return edits.length > 0 && isWhole ? { ...finding, fix: fixFor(file, edits) } : finding
    })
  },
  (effect, found) =>
    Effect.catchAll(effect, ({ message }) =>
      Effect.as(Effect.logWarning(`Biome's fixes are left out: ${message}`), found)
    )
)
