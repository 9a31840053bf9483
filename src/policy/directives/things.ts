import type { Thing } from "./directive.ts"
import { isFiller } from "./fillers.ts"

const joint =
  /[,/&]|\b(?:or|and|nor|(?<example>like|such as|including|e\.g\.)|(?<means>via|with|through|to|as|by)|(?<place>in|on|for|inside|within|across))(?![\w-])/gi

/**
 * Splits what a directive governs into its items. In "no extensions on static or dynamic imports", both kinds of import
 * are places, and only a comma leads back to the objects.
 */
export const thingsIn = (words: string, offset: number, first: Thing["role"] = "object"): Array<Thing> => {
  const things: Array<Thing> = []
  let [start, role] = [0, first]
  for (const { 0: word, groups = {}, index } of words.matchAll(joint)) {
    const before = words.slice(start, index)
    // "Rely on X" and "resort to X" have one object.
    if ((groups.place ?? groups.means) && isFiller(before) && !/¤|\bany\b/.test(before)) continue
    things.push({ start: offset + start, end: offset + index, role })
    start = index + word.length
    if (groups.example) role = "example"
    else if (groups.means) role = "means"
    else if (groups.place) role = "place"
    else if (word === "," && role !== "example") role = first
  }
  return [...things, { start: offset + start, end: offset + words.length, role }]
}
