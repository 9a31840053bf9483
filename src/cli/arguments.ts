import { parseArgs } from "node:util" // bylaws-disable-file no-node-imports -- @effect/cli would add more to start-up than a whole check takes
import * as Either from "effect/Either"
import { InputError } from "../domain/errors.ts"
import { FailOn, type Shard } from "../domain/report.ts"
import { parseShard } from "../domain/shard.ts"
import { suggest } from "../domain/spelling.ts"

const text = { type: "string" } as const
const toggle = { type: "boolean" } as const

const options = {
  base: text,
  head: text,
  staged: toggle,
  branch: text,
  title: text,
  description: text,
  "described-at": text,
  policy: text,
  shard: text,
  last: text,
  fix: toggle,
  "no-tools": toggle,
  only: { type: "string", multiple: true },
  config: text,
  "fail-on": text,
  format: text,
  quiet: toggle,
  verbose: toggle,
  help: { type: "boolean", short: "h" },
  version: toggle
} as const

type Flag = keyof typeof options

const everywhere: ReadonlyArray<Flag> = ["verbose", "help", "version"]
const reviewing: ReadonlyArray<Flag> = [
  "head",
  "staged",
  "fix",
  "no-tools",
  "only",
  "config",
  "fail-on",
  "format",
  "quiet"
]

const commands = {
  check: {
    flags: [...reviewing, "base", "branch", "title", "description", "described-at", "policy"],
    operands: [0, 0]
  },
  audit: { flags: [...reviewing, "shard"], operands: [0, Infinity] },
  rules: { flags: ["head", "staged", "only", "config", "format"], operands: [0, 1] },
  replay: { flags: ["last", "head", "only", "config", "fail-on", "format"], operands: [0, 0] },
  teach: { flags: ["head", "config"], operands: [0, 0] },
  verify: { flags: ["head", "config", "format"], operands: [0, 0] },
  report: { flags: ["fail-on", "format", "quiet"], operands: [1, Infinity] },
  init: { flags: [], operands: [0, 0] }
} satisfies Record<string, { flags: ReadonlyArray<Flag>; operands: [number, number] }>

const formats = ["pretty", "json", "sarif", "markdown", "compact"] as const

export interface Arguments {
  readonly command: keyof typeof commands
  readonly operands: ReadonlyArray<string>
  readonly flags: ReturnType<typeof parseArgs<{ options: typeof options }>>["values"]
  readonly format: (typeof formats)[number]
  readonly failOn: FailOn
  readonly policy: "head" | "base"
  readonly only: ReadonlyArray<string> | undefined
  readonly shard: Shard | undefined
  readonly last: number
}

const refuse = (message: string): Either.Either<never, InputError> => Either.left(new InputError({ message }))

const oneOf = <Choice extends string>(
  what: string,
  given: string,
  choices: ReadonlyArray<Choice>
): Either.Either<Choice, InputError> => {
  const choice = choices.find((candidate) => candidate === given)
  return choice ? Either.right(choice) : refuse(`"${given}" is not ${what}. ${suggest(given, choices)}`)
}

/** Not strict, because strict parsing refuses a title that starts with a dash, and has no spelling help. */
const readFlags = (argv: ReadonlyArray<string>): Either.Either<Pick<Arguments, "flags" | "operands">, InputError> => {
  const { positionals, tokens, values } = parseArgs({
    args: [...argv],
    options,
    allowPositionals: true,
    strict: false,
    tokens: true
  })
  for (const token of tokens) {
    if (token.kind !== "option") continue
    if (!Object.hasOwn(options, token.name))
      return refuse(
        `There is no flag ${token.rawName}. ${suggest(
          token.rawName,
          Object.keys(options).map((name) => `--${name}`),
          "bylaws --help lists them."
        )}`
      )
    const takesValue = options[token.name as Flag].type === "string"
    const tookFlag = !token.inlineValue && /^--[a-z-]+$/.test(token.value ?? "")
    if (takesValue && (token.value === undefined || tookFlag)) return refuse(`${token.rawName} needs a value.`)
    if (!takesValue && token.value !== undefined) return refuse(`${token.rawName} takes no value.`)
  }
  return Either.right({ flags: values as Arguments["flags"], operands: positionals })
}

/** Under `pre-commit run --from-ref A --to-ref B` nothing is staged, and the hook is meant for that range. */
const withHookRange = (flags: Arguments["flags"], env: NodeJS.ProcessEnv): Arguments["flags"] => {
  const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = env
  if (!flags.staged || !from || !to) return flags
  return { ...flags, staged: false, base: flags.base ?? from, head: flags.fix ? undefined : to }
}

export const parseArguments = (
  argv: ReadonlyArray<string>,
  env: NodeJS.ProcessEnv = {}
): Either.Either<Arguments, InputError> =>
  Either.gen(function* () {
    const {
      flags: given,
      operands: [word = "check", ...operands]
    } = yield* readFlags(argv)
    const flags = word === "help" ? { help: true } : given
    const command = yield* oneOf(
      "a command",
      flags.help ? "check" : word,
      Object.keys(commands) as Array<Arguments["command"]>
    )
    const {
      flags: allowed,
      operands: [fewest, most]
    } = commands[command]
    const stray = Object.keys(flags).find((flag) => ![...allowed, ...everywhere].some((name) => name === flag))
    if (!flags.help) {
      if (stray) yield* refuse(`--${stray} does not go with bylaws ${command}.`)
      if (operands.length < fewest) yield* refuse(`bylaws ${command} needs at least one file.`)
      if (operands.length > most)
        yield* refuse(
          `bylaws ${command} does not take "${operands[most]}".${command === "check" ? " To review files by name, use bylaws audit." : ""}`
        )
    }
    if (flags.head !== undefined && flags.staged)
      yield* refuse("--head and --staged name different things to review. Give one.")
    if (flags.head !== undefined && flags.fix)
      yield* refuse("--fix edits the working tree, so it does not go with --head.")
    if (flags["described-at"] !== undefined && flags.description === undefined)
      yield* refuse("--described-at needs --description.")
    const shard = flags.shard === undefined ? undefined : parseShard(flags.shard)
    if (flags.shard !== undefined && !shard)
      yield* refuse(`--shard takes I/N, such as 2/4, with I from 1 to N, not "${flags.shard}".`)
    const { last = "50" } = flags
    if (!/^[1-9]\d{0,5}$/.test(last)) yield* refuse(`--last takes a number of commits from 1 to 999999, not "${last}".`)
    const only = flags.only?.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean)
    if (only?.length === 0) yield* refuse("--only needs at least one rule id.")
    return {
      command,
      operands,
      flags: command === "check" ? withHookRange(flags, env) : flags,
      shard,
      last: Number(last),
      only,
      format: yield* oneOf(
        `a format of bylaws ${command}`,
        flags.format ?? "pretty",
        ["rules", "replay", "verify"].includes(command) ? formats.slice(0, 2) : formats
      ),
      failOn: yield* oneOf("a level for --fail-on", flags["fail-on"] ?? "error", FailOn.literals),
      policy: yield* oneOf("a side for --policy", flags.policy ?? "head", ["head", "base"] as const)
    }
  })
