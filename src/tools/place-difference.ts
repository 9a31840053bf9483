import type { Observation } from "../domain/finding.ts"
import { excerptOf } from "../source/locate.ts"
import { SourceFile } from "../source/source-file.ts"
import type { Drift } from "./checkout.ts"
import type { Rewritten } from "./copies/rewrite.ts"
import { type Difference, fixFor, rangeOf } from "./differences.ts"
import { fixInHead } from "./place.ts"

/** Where a difference stands in the head, whose text is `inHead`. It has a fix where the head has the same lines. */
export const placeDifference = (
  file: Rewritten,
  difference: Difference,
  drift: Drift,
  inHead: string | undefined
): Pick<Observation, "line" | "endLine" | "excerpt" | "fix"> => {
  const own = fixFor(file, difference)
  const [start] = rangeOf(difference)
  const moved = fixInHead(file.path, own ?? { line: start, endLine: start, text: "" }, drift)
  const source = new SourceFile(file.path, inHead ?? "")
  if (!moved || moved.endLine > source.lineCount) return {}
  const { endLine, line, replaces } = moved
  return {
    line,
    endLine,
    excerpt: excerptOf(source, line, endLine),
    ...(own && source.lines(line, endLine) === replaces && { fix: moved })
  }
}
