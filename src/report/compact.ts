import type { Finding } from "../domain/finding.ts"
import type { Report } from "../domain/report.ts"
import { oneLine, printable } from "./escape.ts"

const lineOf = ({ column = 1, line = 1, message, path, rule, severity }: Finding): string =>
  `${path === undefined ? "bylaws" : `${path}:${line}:${column}`}: ${severity}: ${message} [${rule}]`

/** One line for each finding, and for each check that could not run, in the form that editors read from compilers. */
export const renderCompact = ({ checks, findings }: Report): string =>
  [
    ...findings.map(lineOf),
    ...checks
      .filter(({ status }) => status === "errored")
      .map(({ name, reason }) => `bylaws: error: ${name} could not run${reason ? `: ${reason}` : ""}`)
  ]
    .map((line) => printable(oneLine(line)))
    .join("\n")
