import type { Package } from "../packages.ts"
import { readAnnotations } from "./annotations.ts"
import { readBiome } from "./biome.ts"
import { readAstroCheck, readSvelteCheck } from "./component-checkers.ts"
import type { Diagnostic } from "./diagnostic.ts"
import { isEslintJson, readEslintJson } from "./eslint-json.ts"
import { readEslintStylish } from "./eslint-stylish.ts"
import { readFormatterReports, readListedFiles } from "./formatters.ts"
import { readOxlint } from "./oxlint.ts"
import { readPlain } from "./plain.ts"
import { splitSections } from "./sections.ts"
import { readTsc } from "./tsc.ts"

export interface PrintedDiagnostic extends Diagnostic {
  /** The package that printed it, where the output says. */
  readonly folder: string | undefined
}

const textReaders = [
  ...[readTsc, readSvelteCheck, readAstroCheck, readEslintStylish, readBiome, readOxlint, readAnnotations],
  ...[readFormatterReports, readPlain]
]

const longestLine = 2000

// eslint-disable-next-line no-control-regex
const terminalCodes = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f]/g

export const linesOf = (output: string): Array<string> =>
  output
    .replace(terminalCodes, "")
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())

/** Every reader sees every line, since one script may run several tools. A bare path counts only with `listsFiles`. */
export const readOutput = (
  output: string,
  packages: ReadonlyArray<Package> = [],
  listsFiles = false
): Array<PrintedDiagnostic> =>
  splitSections(linesOf(output), packages).flatMap(({ folder, lines }) => {
    const text = lines.filter((line) => !isEslintJson(line)).map((line) => line.slice(0, longestLine))
    const readers = listsFiles ? [...textReaders, readListedFiles] : textReaders
    return [...readEslintJson(lines), ...readers.flatMap((read) => read(text))].map((diagnostic) => ({
      ...diagnostic,
      folder
    }))
  })
