import { append } from "../domain/groups.ts"
import type { Commit, History } from "../domain/pull-request.ts"
import { addedLinesOf, changedLinesOf } from "./code-words.ts"
import type { Work } from "./later-work.ts"

/** Later work that arrived together. */
export interface Batch {
  readonly works: ReadonlyArray<Work>
  /** Absent for work that is not committed, or that came in a merge. */
  readonly commit: Commit | undefined
  /** Empty where the commit is a described one, amended, since its subject tells of the earlier work. */
  readonly subject: string
}

const hasWords = (line: string): boolean => /\w{3}/.test(line)

/** Gives each file's later work to the commit that wrote most of it. */
export const batchesOf = (works: ReadonlyArray<Work>, history: History): Array<Batch> => {
  const steps = new Map(history.steps?.map(({ files, id }) => [id, new Map(files.map((file) => [file.path, file]))]))
  const commitsOf = new Map<string, Array<Commit>>()
  for (const commit of history.commits) {
    for (const path of commit.paths) append(commitsOf, path, commit)
  }

  const groups = new Map<Commit | undefined, Array<Work>>()
  for (const work of works) {
    const lines = new Set(work.added.concat(work.removed))
    const shareOf = ({ id }: Commit): number => {
      const file = steps.get(id)?.get(work.file.path)
      return file ? changedLinesOf(file).filter((line) => lines.has(line)).length : 0
    }
    const author = (commitsOf.get(work.file.path) ?? [])
      .map((commit) => ({ commit, share: shareOf(commit) }))
      .sort((a, b) => a.share - b.share)
      .at(-1)?.commit
    append(groups, author, work)
  }

  const described = new Set(history.described.files.flatMap(addedLinesOf).filter(hasWords))
  const isAmended = ({ id }: Commit): boolean => {
    const lines = new Set([...(steps.get(id)?.values() ?? [])].flatMap(addedLinesOf))
    return [...described].filter((line) => lines.has(line)).length > described.size / 2
  }
  return [...history.commits, undefined].flatMap((commit) => {
    const group = groups.get(commit)
    return group ? [{ works: group, commit, subject: commit && !isAmended(commit) ? commit.subject : "" }] : []
  })
}
