import { execFileSync } from "node:child_process"
import { existsSync } from "node:fs"
import { join } from "node:path"
import { BatchReader } from "../../src/git/batch-reader.ts"
import { examine } from "../../src/rules/comments/history/examine.ts"
import { settingsIn } from "../../src/rules/comments/history/setting.ts"
import { noteClues, noteSign } from "../../src/rules/comments/history/signs/signs.ts"
import type { Note } from "../../src/rules/comments/history/signs/traits.ts"
import type { Comment } from "../../src/source/comment.ts"
import { SourceFile } from "../../src/source/source-file.ts"

export interface Row {
  readonly repo: string
  readonly commit: string
  readonly path: string
  readonly line: number
  readonly isMature: boolean
  readonly isHistory: boolean
  /** The places of the words that gave it away, counted from the comment's start. */
  readonly phrases: ReadonlyArray<ReadonlyArray<number>>
}

export interface Described {
  readonly family: string
  /** Its place, counted from the comment's start. */
  readonly place: number
  readonly describe: (note: Note) => void
}

/** Signs of which at least one tells history, if their row does. */
export interface Group {
  readonly row: Row
  readonly signs: ReadonlyArray<Described>
}

/** An empty repository, commit or path repeats the one above. */
export const rowsOf = (labels: string): Array<Row> => {
  let above = { repo: "", commit: "", path: "" }
  return labels
    .split("\n")
    .slice(1)
    .filter(Boolean)
    .map((text) => {
      const [repo, commit, path, line, stratum, label, words = ""] = text.split("\t")
      above = { repo: repo || above.repo, commit: commit || above.commit, path: path || above.path }
      const phrases = words.match(/\S+/g)?.map((phrase) => phrase.split("-").map(Number)) ?? []
      return { ...above, line: Number(line), isMature: stratum === "mature", isHistory: label === "change", phrases }
    })
}

export const cloneOf = (folder: string, repo: string) => {
  const clone = join(folder, repo.replace("/", "+"))
  return [join(clone, "repo"), clone].find(existsSync)
}

const filesOf = (clone: string, rows: ReadonlyArray<Row>) => {
  const paths = new Map(rows.map(({ commit, path }) => [`${commit}:${path}`, path]))
  const input = `${[...paths.keys()].join("\n")}\n`
  const reader = new BatchReader()
  reader.push(execFileSync("git", ["-C", clone, "cat-file", "--batch"], { input, maxBuffer: 1 << 30 }))
  return new Map(
    [...paths].map(([name, path], index) => {
      const blob = reader.blobs[index]
      if (blob?.kind === "too-large") throw new Error(`${name} in ${clone} is too large to read`)
      if (blob?.kind !== "bytes") throw new Error(`${clone} does not hold ${name}`)
      return [name, new SourceFile(path, Buffer.from(blob.bytes).toString())]
    })
  )
}

const signsOf = (file: SourceFile, comment: Comment): Array<Described> =>
  examine(comment, settingsIn(file)(comment)).flatMap(({ findClues, findSigns, sentence }) => {
    const signs = findSigns()
    const found = signs.length > 0 ? findClues() : []
    return signs.map((sign) => ({
      family: sign.family.name,
      place: sentence.offsets[sign.token.index]! - comment.start,
      describe: (note) => {
        noteSign(sign, note)
        noteClues(sign, found, note)
      }
    }))
  })

/** A group for each of a row's phrases, or one of all its signs where no phrase holds any. */
export function* groupsOf(clone: string, rows: ReadonlyArray<Row>): Generator<Group> {
  const files = filesOf(clone, rows)
  for (const row of rows) {
    const file = files.get(`${row.commit}:${row.path}`)!
    const comment = file.comments
      .filter(({ start }) => start >= file.lineStart(row.line) && start <= file.lineEnd(row.line))
      .sort((a, b) => b.body.length - a.body.length)[0]
    if (!comment) throw new Error(`No comment starts at ${row.repo} ${row.path}:${row.line}`)
    const all = signsOf(file, comment)
    const marked = row.phrases
      .map(([from, to]) => all.filter(({ place }) => place >= from! && place < to!))
      .filter((signs) => signs.length > 0)
    for (const signs of marked.length > 0 ? marked : [all]) if (signs.length > 0) yield { row, signs }
  }
}
