import { isPackageManager } from "../domain/package-managers.ts"
import type { Site } from "./plan.ts"
import { delegationOf } from "./scripts/delegation.ts"
import { type Call, callOf, hasOption } from "./scripts/programs.ts"
import { splitCommands } from "./scripts/shell-words.ts"

type Scripts = Pick<Site, "folder" | "packages">

const optionsFor = (call: Call): string | undefined => {
  if (hasOption(call, "--format", "-f", "--reporter", "--output-file", "-o", "--")) return undefined
  if (call.program === "eslint") return "--format json"
  if (call.program === "oxlint") return "--format github"
  if (call.program !== "biome" || !["lint", "check", "ci"].includes(call.args[0] ?? "")) return undefined
  return hasOption(call, "--max-diagnostics") ? "--reporter=github" : "--reporter=github --max-diagnostics=10000"
}

/** One package's failure must not hide the errors of the others. */
const continuingOptionFor = (call: Call): string | undefined => {
  if (hasOption(call, "--", "--continue")) return undefined
  if (call.program === "turbo") return "--continue"
  return call.program === "nx" && hasOption(call, "--nx-bail", "--nxBail") ? "--nx-bail=false" : undefined
}

/** What to add to the end of a command so that it reaches the linter or task runner that runs last, through any scripts. */
const suffixFor = (command: string, site: Scripts, depth: number): string | undefined => {
  const last = splitCommands(command).at(-1)
  const isOpenEnded = last?.then === "" && !last.words.some((word) => /^#|[<>]/.test(word))
  const call = isOpenEnded && depth < 8 ? callOf(last.words, site.folder) : undefined
  if (!call) return undefined
  const delegation = delegationOf(call, site.packages)
  if (!delegation) return optionsFor(call)
  if (!isPackageManager(call.program)) return continuingOptionFor(call)
  const [next, ...others] = [
    ...delegation.commands,
    ...delegation.scripts.map(({ name, owner }) => ({
      folder: owner.folder,
      text: [owner.scripts.get(name), ...delegation.args].join(" ")
    }))
  ]
  // Other packages may use other linters, and `cd` changes whose script is meant.
  if (!next || others.length > 0 || /\bcd /.test(command)) return undefined
  const suffix = suffixFor(next.text, { ...site, folder: next.folder }, depth + 1)
  return suffix && call.program === "npm" && !call.args.includes("--") ? `-- ${suffix}` : suffix
}

export const withMachineFormat = (command: string, site: Scripts): string => {
  const suffix = suffixFor(command, site, 0)
  return suffix === undefined ? command : `${command.trimEnd()} ${suffix}`
}
