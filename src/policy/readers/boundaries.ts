import { codeIn, wordsIn } from "../../text/prose.ts"
import { directiveAt } from "../directives/parse.ts"
import type { Passage } from "../documents/passages.ts"
import type { Grounds } from "../grounding/grounds.ts"
import type { Filled, Reader } from "./reader.ts"

const list = String.raw`¤+(?:(?:,? and |,? or |, )¤+)*`

const onlyOwner = new RegExp(
  String.raw`\bonly (?:code in |files in )?(${list}) (?:may|can|should|is allowed to)(?: directly)? import(?: from)? (${list})`,
  "di"
)
const fromNothing = new RegExp(
  String.raw`^[^\w¤]*(¤+)(?: layer)? (?:imports?|depends on) nothing(?: from (${list}))?`,
  "di"
)
const fromOnly =
  /^[^\w¤]*(¤+)(?: layer)? (?:(?:may|can|must) )?(?:(?:only (?:imports?|depends?)|(?:imports?|depends?) only)(?: from| on)? ([^.;(]+)|imports? (?:from )?([^.;(]+) only\b)/di

const wordsAt = (passage: Passage, match: RegExpExecArray, group: number) => {
  const [start = 0, end = 0] = match.indices?.[group] ?? []
  return wordsIn(passage, { start, end })
}

/** A folder of the repository as a glob, and anything else as a package. */
const moduleOf = (written: string, grounds: Grounds): string => grounds.folderAt(written) ?? written

const nameOfFolder = (glob: string): string => glob.split("/").at(-2) ?? ""

/** Where several folders have the name, the layer is the one that stands beside another that the sentence names. */
const layerNamed = (written: string, { plain }: Passage, grounds: Grounds): string | undefined => {
  const words: Array<string> = plain.toLowerCase().match(/[\w-]+/g) ?? []
  const fitting = (): Array<string> =>
    grounds
      .named(written.replace(/\/$/, ""))
      .filter(
        (glob) => glob.endsWith("/**") && grounds.siblingsOf(glob).some((one) => words.includes(nameOfFolder(one)))
      )
  const [only, another] = [grounds.folderAt(written) ?? fitting()].flat()
  return another === undefined ? only : undefined
}

const boundaryIn = (passage: Passage, grounds: Grounds): Pick<Filled, "options" | "files" | "except"> | undefined => {
  const { masked } = passage
  const owned = onlyOwner.exec(masked)
  if (owned) {
    const modules = codeIn(wordsAt(passage, owned, 2)).map((name) => moduleOf(name, grounds))
    const except = codeIn(wordsAt(passage, owned, 1)).map((path) => grounds.folderAt(path) ?? grounds.glob(path))
    return { options: { modules }, files: [], except }
  }
  const match = fromNothing.exec(masked) ?? fromOnly.exec(masked)
  const folder = match && layerNamed(wordsAt(passage, match, 1).plain, passage, grounds)
  if (!match || !folder) return undefined
  const isNothing = /nothing/i.test(match[0])
  const rest = wordsAt(passage, match, match[2] === undefined ? 3 : 2)
  if (isNothing && rest.plain !== "")
    return { options: { modules: codeIn(rest).map((name) => moduleOf(name, grounds)) }, files: [folder] }
  const allowed: Array<string> = rest.plain.toLowerCase().match(/[\w-]+/g) ?? []
  const siblings = grounds.siblingsOf(folder)
  const isAllowed = (glob: string): boolean => allowed.includes(nameOfFolder(glob))
  if (!isNothing && !siblings.some(isAllowed)) return undefined
  const packages = isNothing ? (passage.plain.toLowerCase().match(/[\w-]+/g) ?? []).filter(grounds.isDependency) : []
  const modules = [...siblings.filter((glob) => !isAllowed(glob)), ...packages]
  return modules.length > 0 ? { options: { modules }, files: [folder] } : undefined
}

/** "Only `src/db` may import `pg`", "`domain/` imports nothing from `api/`" and "`api/` imports only `domain/`". */
export const readBoundaries: Reader = (passage, grounds) => {
  const verb = /\b(?:import|depend)/i.exec(passage.masked)
  const boundary = verb && boundaryIn(passage, grounds)
  const directive = boundary && directiveAt(passage, 0)
  if (!boundary || !directive) return []
  const at = { start: verb.index, end: passage.plain.length }
  return [
    { id: "restricted-imports", ...boundary, directive: { ...directive, force: "order" }, at, limit: "convention" }
  ]
}
