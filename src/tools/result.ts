import * as Effect from "effect/Effect"
import type { Observation } from "../domain/finding.ts"
import type { ToolSettings } from "../domain/policy.ts"
import type { Check } from "../domain/report.ts"
import type { Workspace } from "../git/layer.ts"
import type { NoRun } from "./plan.ts"

export interface ToolsResult {
  readonly observations: ReadonlyArray<Observation>
  readonly checks: ReadonlyArray<Check>
  /** Passes the fixes of any findings through the repository's formatter. */
  readonly formatFixes: (
    found: ReadonlyArray<Observation>
  ) => Effect.Effect<ReadonlyArray<Observation>, never, Workspace>
}

/** A row for each check that the settings ask for, none of which ran. */
export const notRun = ({ format = "off", run = [] }: ToolSettings, why: NoRun): ToolsResult => ({
  observations: [],
  checks: ["typecheck", "lint", ...(format === "off" ? [] : ["format"]), ...run.map(({ name }) => name)].map(
    (name) => ({ name, ...why })
  ),
  formatFixes: Effect.succeed
})
