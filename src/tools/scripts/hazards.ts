import { type Call, hasOption, programsOf } from "./programs.ts"

export const writingOption: RegExp =
  /^--(?:fix|fix-suggestions|fix-dangerously|write|apply|apply-unsafe|in-place|suppress-all|suppress-rule|prune-suppressions)(?:=(?!false)|$)/

const shortWritingOptions = new Map([
  ...["prettier", "gofmt", "goimports", "shfmt"].map((program) => [program, "-w"] as const),
  ...["sed", "clang-format"].map((program) => [program, "-i"] as const),
  ["markdownlint", "-f"]
])

/** These write unless they are told only to check. */
const formatters = new Set(["oxfmt", "black", "isort", "rustfmt", "sort-package-json", "pretty-quick", "lint-staged"])
const withFormatCommand = new Set(["dprint", "deno", "cargo", "go", "ruff", "vp", "ultracite", "gts", "syncpack"])

const watchers = new Set(["nodemon", "tsc-watch", "watchexec", "chokidar", "onchange", "esw"])

const hasShortOption = ({ args }: Call, option: string): boolean =>
  args.some((arg) => /^-[a-z]{1,3}(?:\.\w+)?$/.test(arg) && arg.split(".", 1)[0]?.includes(option.slice(1)))

const rewrites = (call: Call): boolean => {
  const { args, program } = call
  const short = shortWritingOptions.get(program)
  const formats =
    formatters.has(program) || (withFormatCommand.has(program) && /^(?:fmt|format|fix)$/.test(args[0] ?? ""))
  return (
    args.some((arg) => writingOption.test(arg)) ||
    (short !== undefined && hasShortOption(call, short)) ||
    (formats && !hasOption(call, "--check", "--check-only", "--diff", "--list-different"))
  )
}

const watches = ({ args, program }: Call): boolean =>
  watchers.has(program) ||
  (args[0] === "watch" && ["turbo", "nx", "tsx", "cargo", "lerna"].includes(program)) ||
  args.some(
    (arg, index) =>
      (/^--watch(?:All)?(?:=true)?$/.test(arg) || (arg === "-w" && programsOf.typecheck.has(program))) &&
      args[index + 1] !== "false"
  )

/** Why a command that leads to these calls must not run. */
export const hazardOf = (calls: ReadonlyArray<Call>): string | undefined => {
  const call = calls.find((call) => call.program !== "echo" && (rewrites(call) || watches(call)))
  if (!call) return undefined
  return `${rewrites(call) ? "rewrites files" : "watches"} (\`${[call.program, ...call.args].join(" ")}\`)`
}
