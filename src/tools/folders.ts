import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Workspace } from "../git/layer.ts"
import { chooseCommands } from "./choose-command.ts"
import { exists } from "./installed.ts"
import type { Plan, Site } from "./plan.ts"
import type { Tool } from "./scripts/programs.ts"

export interface Planned {
  readonly site: Site
  readonly plan: Plan
}

const hasMembers = ({ folder, packages }: Site): boolean => packages.some((found) => found.folder !== folder)

/** The packages of the workspace whose root is the site. Most repositories have none, and load no YAML parser. */
export const memberSitesOf: (site: Site) => Effect.Effect<Array<Site>, GitError> = Effect.fnUntraced(function* (site) {
  if (!hasMembers(site)) return []
  const { membersOf } = yield* Effect.promise(() => import("./members.ts"))
  return (yield* membersOf(site)).map(({ folder }) => ({ ...site, folder }))
})

const isSkipped = ({ plan }: Planned): boolean => "status" in plan && plan.status === "skipped"

/** What to run, and where. The root of a workspace that has no such tool itself stands for its packages. */
export const planTool = (
  tool: Tool,
  choice: string,
  sites: ReadonlyArray<Site>
): Effect.Effect<Array<Planned>, GitError, Workspace> => {
  const planAt = (site: Site, members: Effect.Effect<Array<Site>, GitError>) =>
    Effect.map(chooseCommands(tool, choice, site, members), (plans) => plans.map((plan) => ({ site, plan })))
  const planAtOrBelow = Effect.fnUntraced(function* (
    site: Site
  ): Effect.fn.Return<Array<Planned>, GitError, Workspace> {
    if (!(yield* exists(site, ""))) return [{ site, plan: { status: "errored", reason: "there is no such folder" } }]
    const members = yield* Effect.cached(memberSitesOf(site))
    const own = yield* planAt(site, members)
    if (!own.every(isSkipped)) return own
    const others = (yield* members).filter(({ folder }) => !sites.some((given) => given.folder === folder))
    const below = yield* Effect.forEach(others, (member) => planAt(member, Effect.succeed([])), { concurrency: 8 })
    const found = below.flat().filter((planned) => !isSkipped(planned))
    return found.length > 0 ? found : own
  })
  return Effect.map(Effect.forEach(sites, planAtOrBelow), (planned) => planned.flat())
}
