import type { ChangedFile } from "../../domain/change.ts"
import { append } from "../../domain/groups.ts"
import { addedLinesOf } from "../code-words.ts"
import { type Line, shapeOf } from "./lines.ts"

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

export interface Successor {
  readonly text: string
  readonly line: Line
}

const linesTried = 20

const aroundEach = (code: string, text: string): Array<string> =>
  code.split(new RegExp(`(?<!\\w)${text.replace(/\W/g, "\\$&")}(?!\\w)`))

const fillingOf = (parts: ReadonlyArray<string>, shape: string): string | undefined => {
  const [first = ""] = parts
  if (!shape.startsWith(first)) return undefined
  const length = (shape.length - parts.join("").length) / (parts.length - 1)
  const filling = shape.slice(first.length, first.length + length)
  return length > 0 && parts.join(filling) === shape ? filling : undefined
}

/** What stands in the place of `text` on lines that are otherwise the same, if most of them agree. It cites the first one's. */
export const successorOf = (
  text: string,
  then: ReadonlyArray<Line>,
  now: ReadonlyArray<Line>,
  isFit: (text: string) => boolean
): Successor | undefined => {
  const gaps = then
    .filter(({ code }) => code.includes(text))
    .slice(0, linesTried)
    .map(({ code }) => aroundEach(code.replace(/,\s*$/, ""), text).map((part) => shapeOf(`${part}.`).slice(0, -1)))
    .filter((parts) => parts.length > 1 && (now.length === 1 || /\w{2}/.test(parts.join(""))))
  const found = new Map<string, Array<Line>>()
  for (const line of gaps.length > 0 ? now : []) {
    const shape = shapeOf(line.code)
    const filling = gaps
      .map((parts) => fillingOf(parts, shape))
      .find((one) => one !== undefined && line.code.includes(one) && isFit(one))
    if (filling !== undefined && filling !== text) append(found, filling, line)
  }
  const [best, next] = [...found].sort((a, b) => b[1].length - a[1].length)
  const line = best?.[1].find(({ code }) => fillingOf(gaps[0] ?? [], shapeOf(code))) ?? best?.[1][0]
  return best && line && best[1].length > (next?.[1].length ?? 0) ? { text: best[0], line } : undefined
}
