import type { ChangedFile } from "../domain/change.ts"
import { addedLinesOf, tokensOf } from "./code-words.ts"

const sharedInRename = 0.6

/** The new file that holds most of what a dropped new file held. */
export const successorOfFile = (dropped: ChangedFile, now: ReadonlyArray<ChangedFile>): string | undefined => {
  if (dropped.status === "renamed")
    return now.find(({ oldPath, status }) => status === "renamed" && oldPath === dropped.oldPath)?.path
  if (dropped.status !== "added") return undefined
  const lines = new Set(addedLinesOf(dropped).filter((line) => /\w/.test(line)))
  return now.find((file) => {
    if (file.status !== "added") return false
    const own = new Set(addedLinesOf(file).filter((line) => /\w/.test(line)))
    return [...own].filter((line) => lines.has(line)).length > sharedInRename * Math.max(lines.size, own.size)
  })?.path
}

const tokensToTell = 4

/** The name that stands in its place on a line that is otherwise the same. */
export const successorOfName = (
  name: string,
  then: ReadonlyArray<ChangedFile>,
  now: ReadonlyArray<ChangedFile>
): string | undefined => {
  const earlier = then.flatMap(addedLinesOf)
  const line = earlier
    .filter((text) => text.includes(name))
    .map(tokensOf)
    .find((tokens) => tokens.length >= tokensToTell && tokens.includes(name))
  if (!line) return undefined
  const position = line.indexOf(name)
  const fitting = new Set(
    now.flatMap(addedLinesOf).flatMap((text) => {
      const tokens = tokensOf(text)
      const fits = tokens.length === line.length && line.every((token, at) => token === name || token === tokens[at])
      return fits ? (tokens[position] ?? []) : []
    })
  )
  const [only] = fitting
  return fitting.size === 1 && only !== name ? only : undefined
}
