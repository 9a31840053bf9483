import type { Observation } from "../domain/finding.ts"
import type { Check } from "../domain/report.ts"

export interface Outcome {
  readonly status: Check["status"]
  readonly reason: string
  readonly observations: ReadonlyArray<Observation>
  /** What the base has too. */
  readonly old?: ReadonlyArray<Observation> | undefined
}

export const errored = (reason: string): Outcome => ({ status: "errored", reason, observations: [] })

export const skipped = (reason: string): Outcome => ({ status: "skipped", reason, observations: [] })

export const statusOf = (observations: ReadonlyArray<Observation>): Check["status"] =>
  observations.some(({ severity }) => severity === "error") ? "failed" : "passed"

const worstFirst: ReadonlyArray<Check["status"]> = ["errored", "failed", "passed", "skipped"]

export const combine = (outcomes: ReadonlyArray<Outcome>): Outcome => ({
  status: worstFirst.find((status) => outcomes.some((outcome) => outcome.status === status)) ?? "skipped",
  reason: outcomes
    .toSorted((a, b) => worstFirst.indexOf(a.status) - worstFirst.indexOf(b.status))
    .map(({ reason }) => reason)
    .join(" · "),
  observations: outcomes.flatMap(({ observations }) => observations),
  old: outcomes.flatMap(({ old = [] }) => old)
})

/** Says which folder an outcome is from. */
export const inFolder = (folder: string, outcome: Outcome): Outcome => {
  const prefix = folder === "" ? "" : `${folder}: `
  return {
    ...outcome,
    reason: prefix + outcome.reason,
    observations: outcome.observations.map((found) =>
      found.path ? found : { ...found, message: prefix + found.message }
    )
  }
}
