import { hashText } from "./identity.ts"
import type { Shard } from "./report.ts"

/** Undefined unless the text is `I/N` with I from 1 to N. */
export const parseShard = (text: string): Shard | undefined => {
  const [, index = 0, total = 0] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text.trim()) ?? []).map(Number)
  return index >= 1 && index <= total ? { index, total } : undefined
}

/** Depends on the path alone, so a file stays in its shard as the tree grows. What has no path goes to the first. */
export const isInShard = ({ index, total }: Shard, path: string): boolean =>
  path === "" ? index === 1 : Number.parseInt(hashText(path).slice(3, 13), 16) % total === index - 1
