import { byPosition, type Finding } from "../domain/finding.ts"
import { plural, truncate } from "../domain/words.ts"
import { fence, oneLine } from "./escape.ts"
import { folded } from "./markdown-parts.ts"

const mostListed = 30

/** A person must agree to these, so an agent has nothing to do about them. */
const isForReviewer = ({ rule }: Finding): boolean => rule === "policy-changed"

const entryOf = ({ line, message, path, rule, source }: Finding, index: number): string => {
  const place = path === undefined ? "" : `${truncate(path, 300)}${line === undefined ? "" : `:${line}`} `
  const said = source ? ` ${truncate(source.path, 300)}:${source.line} says: "${truncate(source.text, 200)}"` : ""
  return oneLine(`${index + 1}. ${place}(${truncate(rule, 200)}) ${truncate(message, 400)}${said}`)
}

/** One folded block that asks a coding agent to fix the findings that have no fix. Give the most severe first. */
export const renderAgentPrompt = (findings: ReadonlyArray<Finding>): string | false => {
  const open = findings.filter((finding) => !finding.fix && !isForReviewer(finding))
  if (open.length === 0) return false
  const rest = open.length - mostListed
  const prompt = [
    "Fix these findings from a review of this branch. Change only what they need.",
    "Do not add suppression comments, and do not weaken the rules or the config.",
    "",
    ...open.slice(0, mostListed).toSorted(byPosition).map(entryOf),
    ...(rest > 0 ? ["", `The review has ${plural(rest, "more finding")} without a fix.`] : [])
  ]
  return folded(`Prompt for a coding agent: ${plural(open.length, "finding")} without a fix`, fence(prompt.join("\n")))
}
