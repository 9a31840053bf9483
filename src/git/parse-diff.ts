import { type ChangedFile, type Hunk, ObjectId } from "../domain/change.ts"
import { decodeLine, hasCrLineEnds } from "../source/decode.ts"
import { kindOfMode } from "./tree.ts"

interface Patch {
  opaque: boolean
  readonly hunks: Array<Hunk & { readonly added: Array<string>; readonly removed: Array<string> }>
}

const hunkHeader = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/

/** Git numbers an empty side by the line before the gap. */
const startOf = (start: string | undefined, count: string | undefined): number =>
  Number(start) + (count === "0" ? 1 : 0)

/** Whether `last`, which has no line end, is all of a file whose lines end in CR. Git's line numbers are then useless. */
const isWholeFile = ({ hunks }: Patch, last = ""): boolean => {
  const [{ added = [], newStart = 0, oldStart = 0, removed = [] } = {}] = hunks.slice(-1)
  const [start, side] = last[0] === "+" ? [newStart, added] : [oldStart, removed]
  return start === 1 && side.length === 1 && hasCrLineEnds(last)
}

const parsePatches = (text: string): Array<Patch> => {
  const patches: Array<Patch> = []
  const lines = text.split("\n")
  for (const [index, line] of lines.entries()) {
    if (line.startsWith("diff --git ")) patches.push({ opaque: false, hunks: [] })
    const patch = patches.at(-1)
    if (!patch) continue
    const header = line[0] === "@" ? hunkHeader.exec(line) : null
    if (header) {
      patch.hunks.push({
        oldStart: startOf(header[1], header[2]),
        newStart: startOf(header[3], header[4]),
        removed: [],
        added: []
      })
    } else if (line[0] === "+") patch.hunks.at(-1)?.added.push(decodeLine(line.slice(1)))
    else if (line[0] === "-") patch.hunks.at(-1)?.removed.push(decodeLine(line.slice(1)))
    else if (line.startsWith("Binary files ")) patch.opaque = true
    else if (line[0] === "\\" && isWholeFile(patch, lines[index - 1])) patch.opaque = true
  }
  return patches.map((patch) => (patch.opaque ? { opaque: true, hunks: [] } : patch))
}

const blobOf = (id: string | undefined): ObjectId | undefined =>
  id === undefined || /^0+$/.test(id) ? undefined : ObjectId.make(id)

const statuses: Record<string, ChangedFile["status"]> = { A: "added", D: "deleted", R: "renamed" }

/**
 * Reads `git diff-tree -z --raw --patch -U0`. Names come from the raw records, which are never quoted; the patches
 * follow in the same order.
 */
export const parseDiff = (output: Buffer): Array<ChangedFile> => {
  const recordsEnd = output.indexOf("\0\0")
  const fields = output
    .toString("utf8", 0, recordsEnd < 0 ? undefined : recordsEnd)
    .split("\0")
    .values()
  const patches = parsePatches(recordsEnd < 0 ? "" : output.toString("latin1", recordsEnd + 2)).values()
  const files: Array<ChangedFile> = []
  for (const record of fields) {
    if (!record.startsWith(":")) continue
    const [oldMode = "", newMode = "", oldId, newId, score = ""] = record.slice(1).split(" ")
    const letter = score.charAt(0)
    const oldPath = fields.next().value ?? ""
    const path = letter === "R" ? (fields.next().value ?? "") : oldPath
    // A file that changes its type is printed as a deletion and then an addition.
    if (letter === "T") patches.next()
    files.push({
      status: letter === "T" ? "added" : (statuses[letter] ?? "modified"),
      kind: kindOfMode(letter === "D" ? oldMode : newMode),
      path,
      oldPath,
      blob: blobOf(newId),
      oldBlob: letter === "T" ? undefined : blobOf(oldId),
      ...(patches.next().value ?? { opaque: true, hunks: [] })
    })
  }
  return files
}
