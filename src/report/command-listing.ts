import type { CommandListing, PlannedCommand } from "../domain/commands.ts"
import type { Sentence } from "../domain/finding.ts"
import { plural } from "../domain/words.ts"
import { oneLine, printable, shortLine } from "./escape.ts"
import type { Palette } from "./palette.ts"

const scriptsListed = 15

const citationOf = ({ line, path, text }: Sentence): string => shortLine(`${path}:${line} “${text}”`)

const inFolder = (folder: string, text: string): string => shortLine(folder === "" ? text : `${text}, in ${folder}`)

const rowOf = ({ check, command, folder, problem, source }: PlannedCommand, paint: Palette): string => {
  const what = command === undefined ? paint.dim(inFolder(folder, `nothing: ${problem}`)) : inFolder(folder, command)
  const remarks = [
    ...(command !== undefined && problem !== undefined ? [paint.yellow(shortLine(`Cannot run here: ${problem}`))] : []),
    ...(source ? [paint.dim(citationOf(source))] : [])
  ]
  return [`  ${shortLine(check).padEnd(10)} ${what}`, ...remarks].join(`\n${" ".repeat(13)}`)
}

/** What runs, what does not, and the config that would run what the documents require. */
export const renderCommands = ({ notRun, planned, proposed }: CommandListing, paint: Palette): string =>
  [
    [paint.bold("Commands that run"), ...planned.map((command) => rowOf(command, paint))],
    notRun.length > 0 && [
      paint.bold(`${plural(notRun.length, "script")} that Bylaws does not run`),
      ...notRun
        .slice(0, scriptsListed)
        .map(({ command, folder, script }) => `  ${inFolder(folder, script)}  ${paint.dim(shortLine(command))}`),
      ...(notRun.length > scriptsListed ? [`  and ${notRun.length - scriptsListed} more`] : [])
    ],
    proposed.length > 0 && [
      paint.bold("The documents require more commands. To run them, add this to the config"),
      "  tools:\n    run:",
      ...proposed.flatMap(({ clean, command, name, source }) => [
        paint.dim(`      # ${citationOf(source)}`),
        printable(
          oneLine(
            `- { name: ${JSON.stringify(name)}, command: ${JSON.stringify(command)}${clean ? ", clean: true" : ""} }`
          )
        ).replace(/^/, "      ")
      ])
    ]
  ]
    .flatMap((lines) => (lines ? lines.join("\n") : []))
    .join("\n\n")
