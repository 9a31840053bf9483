import type { Package } from "../packages.ts"

/** The lines that one task printed, and the folder of its package where the output names it. */
export interface Section {
  readonly folder: string | undefined
  readonly lines: Array<string>
}

/** Each captures a package's name or folder. */
const prefixes = {
  turbo: /^([^\s:]+):[\w:.-]+:(?: |$)/,
  pnpmAndBun: /^(\S+) [\w:.-]+:(?: |$)/,
  lerna: /^([^\s:]+):(?: |$)/
}
/** Yarn puts a package's name here; concurrently and npm-run-all put any label. Prettier's levels are none. */
const label = /^\[(?!(?:warn|error)\])([\w@/:. -]+)\]:?(?: |$)/
/** npm, Yarn 1, Nx and Lerna announce a package once, above its output. */
const banner = /^ *(?:::group::)?(?:[^\w\s>]{1,3} +)?> (?:nx run )?(@?[^\s@:]+)(?:@\S* \S|:\S|$)/

/** Takes apart the output of tasks that ran side by side or in turn. */
export const splitSections = (lines: ReadonlyArray<string>, packages: ReadonlyArray<Package>): Array<Section> => {
  const folders = new Map([
    [".", ""],
    ["//", ""],
    ...packages.flatMap(({ folder, name }) => [[folder, folder] as const, [name ?? folder, folder] as const])
  ])
  // pnpm shortens a long folder to its end.
  const folderOf = (printed = ""): string | undefined => {
    const name = printed.replaceAll("\\", "/")
    return name.startsWith(".../")
      ? packages.find(({ folder }) => folder.endsWith(name.slice(3)))?.folder
      : folders.get(name)
  }
  const prefixOf = (line: string): RegExpExecArray | null | undefined =>
    label.exec(line) ??
    Object.values(prefixes)
      .map((prefix) => prefix.exec(line))
      .find((match) => match && folderOf(match[1]) !== undefined)

  const sections: Array<Section> = []
  const open = new Map<string, Section>()
  for (const line of lines) {
    let [text, task] = [line, ""]
    let folder: string | undefined
    for (let depth = 0, prefix = prefixOf(text); prefix && depth < 3; depth++, prefix = prefixOf(text)) {
      text = text.slice(prefix[0].length)
      task += prefix[0].trimEnd()
      folder = folderOf(prefix[1]) ?? folder
    }
    const announced = banner.exec(text)
    const announcedFolder = announced ? folderOf(announced[1]) : undefined
    let section = announcedFolder === undefined ? open.get(task) : undefined
    if (!section) {
      section = { folder: announcedFolder ?? folder, lines: [] }
      sections.push(section)
      open.set(task, section)
    }
    section.lines.push(text)
  }
  return sections
}
