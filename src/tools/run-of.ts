import { withoutTokens } from "./environment.ts"
import { withMachineFormat } from "./machine-format.ts"
import type { Package } from "./packages.ts"
import type { Run } from "./plan.ts"
import { hazardOf } from "./scripts/hazards.ts"
import { fansOut, type Step, stepsOf } from "./scripts/steps.ts"
import { type Trace, traceCommand } from "./scripts/trace.ts"

/**
 * pnpm takes `--no-bail` only before the script's name, so a script that is one recursive call is run directly. As a
 * setting in the environment, the option would make a failing script exit with 0.
 */
const continuingPnpm = (command: Step, packages: ReadonlyArray<Package>): string | undefined => {
  const [step, ...others] = stepsOf(command, packages)
  if (step?.folder !== command.folder || others.length > 0 || !fansOut(step, packages)) return undefined
  return /^pnpm (?!.*--(?:no-)?bail)/.test(step.text) ? step.text.replace("pnpm", "pnpm --no-bail") : undefined
}

export const runOf = (command: Step, packages: ReadonlyArray<Package>): Run => {
  const direct = continuingPnpm(command, packages)
  return {
    label: withoutTokens(command.text.trim(), process.env),
    command,
    line: withMachineFormat(direct ?? command.text, { folder: command.folder, packages }),
    trace: traceCommand(command.text, command.folder, packages),
    takenFrom: direct === undefined ? undefined : command,
    notes: []
  }
}

export const hazardIn = ({ calls, runners }: Trace): string | undefined => hazardOf([...calls, ...runners])
