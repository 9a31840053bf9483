import { compareText, type Finding } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import { folderOf } from "../domain/paths.ts"
import { truncate } from "../domain/words.ts"
import { cell, code } from "./escape.ts"

const rowsShown = 10
const barWidth = 20

/** The largest group first. */
export const ranked = (
  findings: ReadonlyArray<Finding>,
  keyOf: (finding: Finding) => string
): Array<[string, Array<Finding>]> =>
  [...groupBy(findings, keyOf)].sort(([a, left], [b, right]) => right.length - left.length || compareText(a, b))

const ranking = (title: string, findings: ReadonlyArray<Finding>, keyOf: (finding: Finding) => string): string => {
  const rows = ranked(findings, keyOf)
  const largest = rows[0]?.[1].length ?? 1
  const rest = rows.slice(rowsShown)
  return [
    `| ${title} | Findings | |`,
    "|:--|--:|:--|",
    ...rows
      .slice(0, rowsShown)
      .map(
        ([key, { length }]) =>
          `| ${cell(code(truncate(key, 120)))} | ${length} | ${"█".repeat(Math.ceil((length / largest) * barWidth))} |`
      ),
    ...(rest.length > 0 ? [`| ${rest.length} more | ${rest.reduce((sum, [, { length }]) => sum + length, 0)} | |`] : [])
  ].join("\n")
}

/** Three levels tell apart the packages of a workspace and the areas within each. */
const areaOf = ({ path }: Finding): string =>
  `${
    folderOf(path ?? "")
      .split("/")
      .slice(0, 3)
      .join("/") || "."
  }/`

/** Where an audit's findings gather, by rule and by folder. */
export const renderRankings = (findings: ReadonlyArray<Finding>): Array<string> => {
  const inFiles = findings.filter(({ path }) => path !== undefined)
  return inFiles.length === 0 ? [] : [ranking("Rule", findings, ({ rule }) => rule), ranking("Folder", inFiles, areaOf)]
}
