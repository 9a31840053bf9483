import type { RE2JS } from "re2js"
import type { ChangedFile } from "../../domain/change.ts"
import type { FileContext, Rule } from "../../rules/rule.ts"
import type { Span } from "../../text/span.ts"
import type { CustomRule, Status } from "../config-schema.ts"

/** The part of a rule that one of the config's matchers decides. */
export type Check = Omit<Rule, "id" | "summary" | "rationale" | "examples">

/** A custom rule with its `unless` compiled. */
export interface Declared extends Omit<CustomRule, "unless"> {
  readonly isExcused: (text: string) => boolean
}

export interface Found extends Span {
  /** The fix. */
  readonly text?: string | undefined
}

/** RE2 matches in linear time, so no expression in a pull request can hang the run. */
export const compileRegex = async (source: string): Promise<RE2JS> => {
  const { RE2JS } = await import("re2js")
  return RE2JS.compile(source, RE2JS.MULTILINE)
}

export const statusOf = ({ status }: ChangedFile): Status =>
  status === "deleted" ? "removed" : status === "renamed" ? "modified" : status

/** Reports the matches in one file, or with `required` that there is none. */
export const reportMatches = (
  { isExcused, message, required, when }: Declared,
  { changed, file, report }: FileContext<unknown>,
  find: () => ReadonlyArray<Found>
): void => {
  if (changed && when && !when.includes(statusOf(changed))) return
  const matches = find().filter(({ end, start }) => !isExcused(file.text.slice(start, end)))
  if (!required) {
    for (const { end, start, text } of matches)
      report({ message, at: { start, end }, edits: text === undefined ? undefined : [{ start, end, text }] })
  } else if (matches.length === 0 && !isExcused(file.text)) report({ message })
}
