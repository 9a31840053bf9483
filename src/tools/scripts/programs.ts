/** A program and its arguments, as a script calls it. */
export interface Call {
  readonly program: string
  readonly args: ReadonlyArray<string>
  readonly folder: string
}

export type Tool = "typecheck" | "lint"

export const programsOf: Record<Tool, ReadonlySet<string>> = {
  typecheck: new Set(["tsc", "tsgo", "tspc", "vue-tsc", "svelte-check"]),
  lint: new Set(["eslint", "biome", "oxlint"])
}

const subcommands: Record<Tool, RegExp> = {
  typecheck: /^(?:astro check|nux[it] typecheck)$/,
  lint: /^next lint$/
}

const withSubcommand = ({ args, program }: Call): string => `${program} ${args[0] ?? ""}`

export const isCallOf = (tool: Tool, call: Call): boolean =>
  programsOf[tool].has(call.program) || subcommands[tool].test(withSubcommand(call))

export const isFormatter = (call: Call): boolean =>
  /^(?:prettier |oxfmt |dprint (?:check|fmt)$|biome (?:format|check|ci)$)/.test(withSubcommand(call))

/** A program whose output Bylaws can read. */
export const isChecker = (call: Call): boolean =>
  isCallOf("typecheck", call) || isCallOf("lint", call) || isFormatter(call)

/** Writes the ignored declarations that a framework's typecheck needs. */
export const generatesTypes = (call: Call): boolean =>
  /^(?:(?:svelte-kit|astro) sync|nux[it] prepare|(?:next|react-router) typegen|paraglide-js compile)$/.test(
    withSubcommand(call)
  )

/** Each runs the rest of its line, as do the shell's own words. */
const launchers = new Set([
  ...["npx", "pnpx", "bunx", "corepack", "env", "cross-env", "cross-env-shell", "dotenv", "time", "exec", "xargs"],
  ...["if", "then", "else", "do", "{", "!"]
])
const launcherOptionsWithValue = new Set(["-p", "--package", "-u", "-e"])

const nameOfProgram = (word: string): string =>
  word.slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1).replace(/@[^@]*$|\.(?:[cm]?js|cmd|exe)$/, "")

/** Looks past variables and launchers: `CI=1 npx eslint .` calls eslint. */
export const callOf = (words: ReadonlyArray<string>, folder: string): Call | undefined => {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? ""
    const startsInstalled = word === "node" && words[index + 1]?.includes("node_modules/")
    if (launcherOptionsWithValue.has(word)) index++
    else if (!launchers.has(word) && !startsInstalled && !/^-|^\w+=/.test(word))
      return { program: nameOfProgram(word), args: words.slice(index + 1), folder }
  }
  return undefined
}

export const hasOption = ({ args }: Call, ...names: ReadonlyArray<string>): boolean =>
  args.some((arg) => names.includes(arg.split("=", 1)[0] ?? ""))

export const valuesOf = ({ args }: Call, ...names: ReadonlyArray<string>): Array<string> =>
  args.flatMap((arg, index) => {
    const name = arg.split("=", 1)[0] ?? ""
    if (!names.includes(name)) return []
    return [name === arg ? (args[index + 1] ?? "") : arg.slice(name.length + 1)]
  })
