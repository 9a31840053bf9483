import { resolvePath } from "../../domain/paths.ts"
import type { Package } from "../packages.ts"
import { delegationOf } from "./delegation.ts"
import { type Call, callOf } from "./programs.ts"
import { quote, splitChain, splitCommands } from "./shell-words.ts"

/** A line for the shell, and the folder that it runs in. */
export interface Step {
  readonly folder: string
  readonly text: string
}

const deepest = 8

/** These change the shell for what follows them, or need a package manager's own variables. */
const sharesState =
  /^(?:export|source|set|unset|pushd|if|for|while|\.) |^\w+=\S*$|npm_(?:package|config|lifecycle)|\{@\}/

/** The step's program, where it has just one. */
export const callIn = ({ folder, text }: Step): Call | undefined => {
  const [first, ...others] = splitCommands(text)
  return first && others.length === 0 ? callOf(first.words, folder) : undefined
}

export const fansOut = (step: Step, packages: ReadonlyArray<Package>): boolean => {
  const call = callIn(step)
  return call !== undefined && delegationOf(call, packages)?.fansOut === true
}

const expandScripts = (step: Step, packages: ReadonlyArray<Package>, depth: number): Array<Step> => {
  const call = callIn(step)
  const delegation = call && step.text.startsWith(call.program) ? delegationOf(call, packages) : undefined
  if (!delegation || delegation.fansOut) return [step]
  const { args, commands, scripts } = delegation
  const texts = scripts.flatMap(({ name, owner }) =>
    [
      owner.scripts.get(`pre${name}`),
      [owner.scripts.get(name), ...args.map(quote)].join(" "),
      owner.scripts.get(`post${name}`)
    ].flatMap((text) => (text === undefined ? [] : [{ folder: owner.folder, text }]))
  )
  const steps = [...texts, ...commands].flatMap((next) => stepsOf(next, packages, depth + 1))
  const isPortable = steps.every(({ text }) => !sharesState.test(text) && !text.startsWith("pnpm run "))
  return steps.length > 0 && isPortable ? steps : [step]
}

/**
 * The parts of a command that can each run alone, in order, through its scripts. A task runner that picks packages is
 * one step, and so is whatever cannot be taken apart without changing its meaning.
 */
export const stepsOf = (command: Step, packages: ReadonlyArray<Package>, depth = 0): Array<Step> => {
  const chain = splitChain(command.text)
  if (!chain || depth > deepest || chain.some((text) => sharesState.test(text))) return [command]
  const steps: Array<Step> = []
  let folder: string | undefined = command.folder
  for (const text of chain) {
    const call = callIn({ folder, text })
    if (call?.program === "cd") folder = /[$~]| -$/.test(text) ? undefined : resolvePath(folder, call.args[0] ?? "/")
    else steps.push(...expandScripts({ folder, text }, packages, depth))
    if (folder === undefined) return [command]
  }
  return steps
}
