import { hashText } from "../domain/identity.ts"
import { truncate } from "../domain/words.ts"
import type { WorkflowEvent } from "../github/event.ts"
import { JobKey, type ReviewSettings } from "../github/marker.ts"
import { type Inputs, usualMaxComments } from "./inputs.ts"

/** The jobs of a matrix share an id, so what they are given tells them apart. */
export const jobKeyOf = ({ job }: WorkflowEvent, { config, directories, label, paths }: Inputs): JobKey =>
  JobKey.make(hashText(label ?? JSON.stringify([job, directories, config, paths])))

export const labelOf = ({ directories, label }: Inputs): string | undefined =>
  label ?? (directories.includes("") ? undefined : directories.join(", "))

export const settingsOf = (inputs: Inputs): ReviewSettings | undefined => {
  const { config, failOn, maxComments, policy } = inputs
  const label = labelOf(inputs)
  const settings: ReviewSettings = {
    ...(config !== undefined && { config }),
    ...(policy !== "head" && { policy }),
    ...(failOn !== "error" && { failOn }),
    ...(label !== undefined && { label: truncate(label, 80) }),
    ...(maxComments !== usualMaxComments && { maxComments })
  }
  return Object.keys(settings).length > 0 ? settings : undefined
}
