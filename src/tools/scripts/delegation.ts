import * as Option from "effect/Option"
import { isPackageManager } from "../../domain/package-managers.ts"
import { resolvePath } from "../../domain/paths.ts"
import { matchesGlob } from "../../source/globs.ts"
import type { Package } from "../packages.ts"
import { scriptOfTask } from "../turbo-tasks.ts"
import { type Call, hasOption, valuesOf } from "./programs.ts"
import { quote } from "./shell-words.ts"

/** What a package manager or task runner goes on to run. */
export interface Delegation {
  readonly scripts: ReadonlyArray<{ readonly owner: Package; readonly name: string }>
  /** Handed on to each script. */
  readonly args: ReadonlyArray<string>
  readonly commands: ReadonlyArray<{ readonly folder: string; readonly text: string }>
  /** It picks packages of the workspace itself, so `scripts` may hold more or less than what it runs. */
  readonly fansOut: boolean
}

const folderOptions = ["--prefix", "-C", "--dir", "--cwd"]
const filterOptions = ["--filter", "-F", "--workspace", "--scope"]
const otherOptionsWithValue = [
  "--reporter",
  "--loglevel",
  "--workspace-concurrency",
  "--include",
  "--exclude",
  "--from"
]
const recursiveOptions = ["-r", "--recursive", "--workspaces", "-ws", "--ws"]
/** Options of concurrently whose value is not a command. */
const labelOption = /^(?:-n|--names|--prefix|--prefix-colors|--prefixColors|--max-processes|--success)$/
const verbs = new Set(["run", "run-script", "exec", "dlx", "x", "workspaces", "foreach", "recursive"])

const selects = (selector: string, name: string): boolean => {
  if (/^\/.+\/$/.test(selector))
    return Option.exists(Option.liftThrowable(RegExp)(selector.slice(1, -1)), (pattern) => pattern.test(name))
  return selector.includes("*")
    ? matchesGlob(`/${selector.replaceAll(":", "/")}`, name.replaceAll(":", "/"))
    : selector === name
}

const scriptsNamed = (owners: ReadonlyArray<Package>, selectors: ReadonlyArray<string>): Delegation["scripts"] =>
  owners.flatMap((owner) =>
    [...owner.scripts.keys()]
      .filter((name) => selectors.some((selector) => selects(selector, name)))
      .map((name) => ({ owner, name }))
  )

/** A filter that is not plainly one package's name or folder is taken to select them all. */
const filtered = (filters: ReadonlyArray<string>, folder: string, packages: ReadonlyArray<Package>) => {
  const named = filters.map((filter) =>
    packages.find((found) => found.name === filter || found.folder === resolvePath(folder, filter))
  )
  return named.length > 0 && named.every((found) => found !== undefined)
    ? named
    : packages.filter((found) => found.folder !== folder)
}

const byPackageManager = (call: Call, packages: ReadonlyArray<Package>): Delegation => {
  const { args, program } = call
  const filterNames = [...filterOptions, ...(program === "npm" ? ["-w"] : program === "yarn" ? ["workspace"] : [])]
  const withValue = new Set([...folderOptions, ...filterNames, ...otherOptionsWithValue])
  let index = 0
  for (let arg = args[0]; arg !== undefined && (arg.startsWith("-") || verbs.has(arg) || withValue.has(arg));) {
    index += withValue.has(arg) ? 2 : 1
    arg = args[index]
  }
  const [name = "", ...rest] = args.slice(index)
  // npm keeps every option before `--` for itself; the others hand on all that follows the script's name.
  const dashes = rest.includes("--") ? rest.indexOf("--") : rest.length
  const own = { ...call, args: args.slice(0, program === "npm" ? index + 1 + dashes : index) }
  const toRoot = program === "pnpm" && hasOption(own, "-w", "--workspace-root")
  const folder = toRoot ? "" : (resolvePath(call.folder, valuesOf(own, ...folderOptions)[0] ?? "") ?? call.folder)
  const filters = valuesOf(own, ...filterNames)
  const fansOut = filters.length > 0 || hasOption(own, "workspaces", "recursive", ...recursiveOptions)
  const owners = fansOut ? filtered(filters, folder, packages) : packages.filter((found) => found.folder === folder)
  const scripts = hasOption(own, "exec", "dlx", "x") ? [] : scriptsNamed(owners, [name])
  const folders = fansOut ? owners.map((owner) => owner.folder) : [folder]
  return {
    scripts,
    fansOut,
    args: program === "npm" ? rest.slice(dashes + 1) : rest.filter((arg) => arg !== "--"),
    commands:
      scripts.length > 0 ? [] : folders.map((folder) => ({ folder, text: [name, ...rest].map(quote).join(" ") }))
  }
}

/** Undefined for a program that does its own work. Where it is unclear what would run, more is listed, not less. */
export const delegationOf = (call: Call, packages: ReadonlyArray<Package>): Delegation | undefined => {
  const { args, folder, program } = call
  const own = packages.filter((found) => found.folder === folder)
  const operands = args.filter((arg, index) => !arg.startsWith("-") && !labelOption.test(args[index - 1] ?? ""))
  const handedOn = args.includes("--") ? args.slice(args.indexOf("--") + 1) : []
  const running = (scripts: Delegation["scripts"], texts: ReadonlyArray<string> = []): Delegation => ({
    scripts,
    fansOut: false,
    args: handedOn,
    commands: texts.map((text) => ({ folder, text }))
  })
  if (isPackageManager(program)) return byPackageManager(call, packages)
  if (program === "node" && hasOption(call, "--run")) return running(scriptsNamed(own, valuesOf(call, "--run")))
  if (/^(?:ba|z)?sh$/.test(program) && hasOption(call, "-c")) return running([], valuesOf(call, "-c"))
  if (/^(?:run-[sp]|npm-run-all2?|nr)$/.test(program))
    return running(
      [],
      operands.map((task) => `pnpm run ${task}`)
    )
  if (program === "concurrently")
    return running(
      [],
      operands.map((text) => text.replace(/^(?:npm|pnpm|yarn|bun|node):/, "pnpm run "))
    )
  if (["turbo", "nx", "lerna", "wsrun"].includes(program) || (program === "vp" && args[0] === "run")) {
    const tasks = [...operands, ...valuesOf(call, "--target", "--targets", "-t")].flatMap((list) => list.split(","))
    // Nx also takes `project:target`.
    const targets = program === "nx" ? tasks.map((task) => task.slice(task.indexOf(":") + 1)) : []
    const names = new Set([...tasks.map(scriptOfTask), ...targets])
    const links = program === "turbo" ? packages.flatMap(({ taskLinks = [] }) => taskLinks) : []
    for (const name of names) for (const [task, other] of links) if (task === name) names.add(other)
    return { ...running(scriptsNamed(packages, [...names])), fansOut: true }
  }
  return undefined
}
