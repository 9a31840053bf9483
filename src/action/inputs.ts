import * as core from "@actions/core"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import { InputError } from "../domain/errors.ts"
import { resolvePath } from "../domain/paths.ts"
import { FailOn, type Shard } from "../domain/report.ts"
import { parseShard } from "../domain/shard.ts"
import { suggest } from "../domain/spelling.ts"
import { truncate } from "../domain/words.ts"

export interface Inputs {
  readonly config: string | undefined
  readonly directories: ReadonlyArray<string>
  readonly typecheck: string | undefined
  readonly lint: string | undefined
  readonly failOn: FailOn
  readonly policy: "head" | "base"
  readonly label: string | undefined
  readonly maxComments: number
  readonly postWhenClean: boolean
  readonly pullRequest: number | undefined
  readonly audit: boolean
  readonly paths: ReadonlyArray<string>
  readonly shard: Shard | undefined
  /** The title of the issue to keep. */
  readonly auditIssue: string | undefined
  readonly reports: ReadonlyArray<string>
}

/** Takes the token out of the environment, so that no child process inherits it. */
export const takeToken = (): Redacted.Redacted => {
  const token = Redacted.make(core.getInput("github-token"))
  delete process.env["INPUT_GITHUB-TOKEN"]
  return token
}

const text = (name: string): string | undefined => core.getInput(name) || undefined

const lines = (name: string): Array<string> => core.getMultilineInput(name).filter(Boolean)

/** YAML reads a bare `false` as a boolean, which the runner passes on as text. */
const tool = (name: string): string | undefined => {
  const given = text(name)
  return given === "false" ? "off" : given
}

const mostComments = 100

export const usualMaxComments = 30

/** Names every input that cannot be used, at once. */
export const readInputs: Effect.Effect<Inputs, InputError> = Effect.suspend(() => {
  const problems: Array<string> = []
  const parse = <A>(name: string, given: string | undefined, read: (given: string) => A | undefined, hint: string) => {
    const value = given === undefined ? undefined : read(given)
    if (given !== undefined && value === undefined)
      problems.push(`The input ${name} cannot be "${truncate(given, 200)}". ${hint}`)
    return value
  }
  const choice = <A extends string>(name: string, choices: ReadonlyArray<A>): A | undefined =>
    parse(
      name,
      text(name),
      (given) => choices.find((one) => one === given.toLowerCase()),
      suggest(text(name) ?? "", choices)
    )
  const integer = (name: string, least: number, most: number, hint: string): number | undefined => {
    const read = (given: string): number | undefined => {
      const value = Number(/^#?(\d+)$/.exec(given)?.[1])
      return value >= least && value <= most ? value : undefined
    }
    return parse(name, text(name), read, hint)
  }
  const path = (name: string, given: string | undefined): string | undefined => {
    const workspace = process.env.GITHUB_WORKSPACE?.replaceAll("\\", "/")
    const read = (written: string): string | undefined => {
      const slashed = written.replaceAll("\\", "/")
      const isInWorkspace = workspace !== undefined && `${slashed}/`.startsWith(`${workspace}/`)
      return resolvePath("", isInWorkspace ? slashed.slice(workspace.length + 1) : slashed)
    }
    return parse(name, given, read, "Give a path within the repository.")
  }
  const paths = (name: string): Array<string> => [...new Set(lines(name).flatMap((line) => path(name, line) ?? []))]

  const directories = paths("working-directory")
  const issue = text("audit-issue") ?? "false"
  const inputs: Inputs = {
    config: path("config", text("config")),
    directories: directories.length > 0 ? directories : [""],
    typecheck: tool("typecheck"),
    lint: tool("lint"),
    failOn: choice("fail-on", FailOn.literals) ?? "error",
    policy: choice("policy", ["head", "base"] as const) ?? "head",
    label: text("label"),
    maxComments:
      integer("max-comments", 0, mostComments, `Give a number from 0 to ${mostComments}.`) ?? usualMaxComments,
    postWhenClean: choice("post-when-clean", ["true", "false"]) !== "false",
    pullRequest: integer("pull-request", 1, 2 ** 31 - 1, "Give a pull request's number."),
    audit: choice("audit", ["true", "false"]) === "true",
    paths: paths("paths"),
    shard: parse("shard", text("shard"), parseShard, "Write it as I/N, such as 2/4, with I from 1 to N."),
    auditIssue: /^false$/i.test(issue) ? undefined : /^true$/i.test(issue) ? "Bylaws audit" : truncate(issue, 200),
    reports: lines("reports")
  }
  if (inputs.shard && inputs.auditIssue)
    problems.push("A shard sees only part of the audit. Set audit-issue on the job that merges the shards' reports.")
  if (inputs.pullRequest && (inputs.audit || inputs.shard))
    problems.push("The input pull-request asks for a review, and audit or shard for an audit. Give one of them.")
  return problems.length > 0 ? new InputError({ message: problems.join("\n") }) : Effect.succeed(inputs)
})
