import * as Schema from "effect/Schema"
import type { Finding } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import { Replay, type ReplayedCommit } from "../domain/replay.ts"
import { plural, truncate } from "../domain/words.ts"
import { shortLine } from "./escape.ts"
import { toJson } from "./json.ts"
import type { Palette } from "./palette.ts"
import { tally } from "./phrases.ts"

export const renderReplayJson = (replay: Replay): string => toJson(Schema.encodeSync(Replay)(replay))

const failuresListed = 10

interface Case {
  readonly commit: ReplayedCommit
  readonly finding: Finding
}

const exampleOf = ({ commit, finding: { excerpt, line, message, path } }: Case, paint: Palette): Array<string> => [
  `  ${paint.dim(commit.commit.slice(0, 7))} ${shortLine([path, line].filter(Boolean).join(":"))}`.trimEnd(),
  `    ${shortLine(message)}`,
  ...(excerpt ? [`    ${paint.dim("│")} ${shortLine(excerpt.split("\n", 1)[0] ?? "", 120)}`] : [])
]

const ruleOf = (rule: string, cases: ReadonlyArray<Case>, examples: number, paint: Palette): string => {
  const byCommit = [...groupBy(cases, ({ commit }) => commit).values()]
  const source = cases[0]?.finding.source
  // One example from each commit says more than several from the same one.
  const ranked = [...byCommit.flatMap((own) => own.slice(0, 1)), ...byCommit.flatMap((own) => own.slice(1))]
  return [
    `${paint.bold(shortLine(rule))}: ${tally(cases.map(({ finding }) => finding))} in ${plural(byCommit.length, "commit")}`,
    ...(source
      ? [paint.dim(`  ${shortLine(`${source.path}:${source.line} says “${truncate(source.text, 120)}”`, 300)}`)]
      : []),
    ...ranked.slice(0, examples).flatMap((one) => exampleOf(one, paint))
  ].join("\n")
}

/** A count and a few examples for each rule, the commits that would have failed, and the totals last. */
export const renderReplay = ({ commits, notes = [] }: Replay, examples: number, paint: Palette): string => {
  const cases = commits.flatMap((commit) => commit.findings.map((finding) => ({ commit, finding })))
  const byRule = [
    ...groupBy(cases, ({ finding: { rule, source } }) => `${rule} ${source?.path}:${source?.line}`).values()
  ].sort((a, b) => b.length - a.length)
  const failed = commits.filter(({ verdict }) => verdict === "failed")
  const incomplete = commits.filter(({ verdict }) => verdict === "incomplete").length
  const warned = commits.filter(({ findings, verdict }) => verdict === "passed" && findings.length > 0).length
  const failures = [
    paint.bold("Would have failed"),
    ...failed
      .slice(0, failuresListed)
      .map(({ commit, subject }) => `  ${paint.dim(commit.slice(0, 7))} ${shortLine(subject, 100)}`),
    ...(failed.length > failuresListed ? [`  and ${failed.length - failuresListed} more`] : [])
  ]
  const totals = [
    `${failed.length} would have failed`,
    `${warned} passed with warnings`,
    `${commits.length - failed.length - warned - incomplete} had no finding`,
    ...(incomplete > 0 ? [`${incomplete} could not be checked in full`] : [])
  ]
  return [
    ...byRule.map((own) => ruleOf(own[0]?.finding.rule ?? "", own, examples, paint)),
    failed.length > 0 && failures.join("\n"),
    notes.map(({ message }) => shortLine(message, 400)).join("\n"),
    `${paint.bold(`Replayed ${plural(commits.length, "commit")}: ${totals.join(", ")}.`)}\n` +
      paint.dim(
        "A replay judges by today's documents and config. It runs no tools, and knows no titles, descriptions or branch names."
      )
  ]
    .filter(Boolean)
    .join("\n\n")
}
