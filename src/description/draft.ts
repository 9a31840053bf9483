import type { ChangedFile } from "../domain/change.ts"
import { capitalised, truncate } from "../domain/words.ts"
import { addedLinesOf, exportedBy, removedLinesOf } from "./code-words.ts"
import { dependenciesOf } from "./facts/dependencies.ts"
import { isSupporting } from "./file-roles.ts"
import { isReviewFix } from "./undescribed-work.ts"

const namesListed = 8
const subjectsListed = 12

export const quoted = (name: string): string => `\`${truncate(name, 200).replace(/[`\s]/g, " ")}\``

/** "`a`, `b` and 3 more" */
export const listOf = (names: ReadonlyArray<string>, most = namesListed): string => {
  const parts = [...names.slice(0, most).map(quoted), ...(names.length > most ? [`${names.length - most} more`] : [])]
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("")
}

const saysNothing =
  /^(?:(?:more|some|minor|small|misc|initial) )?(?:wip|work|changes?|updates?|fix(?:es)?|stuff|tweaks?|clean ?up|plan|commit|checkpoint)?\W*$/i

/** Once pasted, a bare tag or an opened comment would hide the text after it. */
const bulletOf = (subject: string): string | undefined => {
  const text = truncate(subject, 200).replace(/^[a-z]+(?:\([^)]*\))?!?: */, "")
  if (saysNothing.test(text) || isReviewFix(subject)) return undefined
  return text.replace(/^[a-z]+(?= )/, capitalised).replace(/`[^`]*`|</g, (part) => (part === "<" ? "&lt;" : part))
}

const exportsOf = (files: ReadonlyArray<ChangedFile>, linesOf: (file: ChangedFile) => Array<string>): Set<string> =>
  new Set(
    files
      .filter(({ path }) => !isSupporting(path))
      .flatMap(linesOf)
      .flatMap((line) => exportedBy(line) ?? [])
  )

/** What a diff adds and removes, under the words that introduce each list. */
const factsOf = (files: ReadonlyArray<ChangedFile>): Map<string, Array<string>> => {
  const paths = (status: ChangedFile["status"]): Array<string> =>
    files.filter((file) => file.status === status).map(({ path }) => path)
  const dependencies = [...dependenciesOf(files)]
  const packages = (change: string): Array<string> =>
    dependencies.flatMap(([name, how]) => (how === change ? name : []))
  const [added, removed] = [exportsOf(files, addedLinesOf), exportsOf(files, removedLinesOf)]
  return new Map([
    ["New files", paths("added")],
    ["Deleted files", paths("deleted")],
    ["Moved files", paths("renamed")],
    ["Changed files", paths("modified")],
    ["New exports", [...added].filter((name) => !removed.has(name))],
    ["Removed exports", [...removed].filter((name) => !added.has(name))],
    ["New dependencies", packages("added")],
    ["Removed dependencies", packages("removed")]
  ])
}

export interface DraftInput {
  readonly heading: string
  readonly subjects: ReadonlyArray<string>
  readonly files: ReadonlyArray<ChangedFile>
  /** What this diff already held is left out. */
  readonly described?: ReadonlyArray<ChangedFile>
}

/** Markdown for the author to paste. Undefined when there is nothing to say. */
export const draftOf = ({ described = [], files, heading, subjects }: DraftInput): string | undefined => {
  const known = factsOf(described)
  const facts = [...factsOf(files)].flatMap(([label, names]) => {
    const told = new Set(known.get(label))
    const fresh = names.filter((name) => !told.has(name))
    return fresh.length > 0 ? `${label}: ${listOf(fresh)}` : []
  })
  const told = [...new Set(subjects.flatMap((subject) => bulletOf(subject) ?? []))].slice(0, subjectsListed)
  const bullets = [...told, ...facts]
  if (bullets.length === 0 && files.length > 0)
    bullets.push(`Further changes to ${listOf(files.map(({ path }) => path))}`)
  return bullets.length > 0 ? [`## ${heading}`, "", ...bullets.map((text) => `- ${text}`)].join("\n") : undefined
}
