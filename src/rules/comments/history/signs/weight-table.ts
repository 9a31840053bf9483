/** What a trait weighs for `any` sign, and what it weighs besides for the signs of a family. */
export type Entry = ReadonlyMap<string, number>

export type Table = (aspect: string, value: string) => Entry | undefined

const entryOf = (text: string): Entry =>
  new Map(
    text.split(", ").map((pair) => {
      const gap = pair.lastIndexOf(" ")
      return [pair.slice(0, gap), Number(pair.slice(gap + 1))]
    })
  )

/**
 * Reads paragraphs of an aspect's name, then lines such as `we => any 0.1, now -0.4`. A line is parsed when first
 * needed: as JSON, the whole table would add 30 ms to every check.
 */
export const readTable = (text: string): Table => {
  const aspects = new Map<string, Map<string, string | Entry>>()
  for (const paragraph of text.trim().split("\n\n")) {
    const [aspect = "", ...lines] = paragraph.split("\n")
    const values = new Map<string, string | Entry>()
    for (const line of lines) {
      const arrow = line.indexOf(" => ")
      values.set(line.slice(0, arrow), line.slice(arrow + 4))
    }
    aspects.set(aspect, values)
  }
  return (aspect, value) => {
    const values = aspects.get(aspect)
    const found = values?.get(value)
    if (typeof found !== "string") return found
    const entry = entryOf(found)
    values?.set(value, entry)
    return entry
  }
}
