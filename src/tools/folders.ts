import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Check } from "../domain/report.ts"
import type { Workspace } from "../git/layer.ts"
import type { Site } from "./plan.ts"
import type { Outcome } from "./run-tool.ts"

type Running = Effect.Effect<Outcome, GitError, Workspace>

const worstFirst: ReadonlyArray<Check["status"]> = ["errored", "failed", "passed", "skipped"]

const combine = (outcomes: ReadonlyArray<Outcome>): Outcome => ({
  status: worstFirst.find((status) => outcomes.some((outcome) => outcome.status === status)) ?? "skipped",
  reason: outcomes
    .toSorted((a, b) => worstFirst.indexOf(a.status) - worstFirst.indexOf(b.status))
    .map(({ reason }) => reason)
    .join(" · "),
  observations: outcomes.flatMap(({ observations }) => observations)
})

const naming = ({ folder }: Site, { observations, reason, status }: Outcome): Outcome => {
  const prefix = folder === "" ? "" : `${folder}: `
  return {
    status,
    reason: prefix + reason,
    observations: observations.map((found) => (found.path ? found : { ...found, message: prefix + found.message }))
  }
}

/** One outcome for all the sites. The root of a workspace that has no such tool itself stands for its packages. */
export const runInEach = (sites: ReadonlyArray<Site>, run: (site: Site) => Running): Running => {
  const runAt = (site: Site): Running => Effect.map(run(site), (outcome) => naming(site, outcome))
  const runAtOrBelow = Effect.fnUntraced(function* (site: Site) {
    const own = yield* runAt(site)
    if (own.status !== "skipped" || site.packages.every(({ folder }) => folder === site.folder)) return [own]
    const { membersOf } = yield* Effect.promise(() => import("./members.ts"))
    const members = (yield* membersOf(site)).filter(({ folder }) => !sites.some((given) => given.folder === folder))
    const outcomes = yield* Effect.forEach(members, ({ folder }) => runAt({ ...site, folder }), { concurrency: 2 })
    const ran = outcomes.filter(({ status }) => status !== "skipped")
    return ran.length > 0 ? ran : [own]
  })
  return Effect.map(Effect.forEach(sites, runAtOrBelow, { concurrency: 2 }), (outcomes) => combine(outcomes.flat()))
}
