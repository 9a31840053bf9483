import { folderOf, resolvePath } from "../../domain/paths.ts"
import type { Block } from "../../text/markdown.ts"
import { sentencesOf } from "../../text/sentences.ts"
import { type FoundDocument, governedBy } from "./find-documents.ts"

const mention = /(?<=\]\(|[`\s])[\w./-]{1,200}\.mdc?(?![\w/-])/g
const guideWords =
  /\b(?:cod(?:e|ing) (?:style|conventions|standards|guidelines)|style ?guide|for (?:our|the|all) conventions)\b/i
const guideName =
  /(?:^|[/_-])(?:code[-_]?style|style[-_]?guide|(?:coding[-_])?conventions|coding[-_](?:standards|guidelines|style))(?:\/SKILL)?\.mdc?$/i
const aboutProse = /\b(?:writing|docs? style|documentation|prose|tone|commit|design)\b/i

/** A guide among the docs or an agent's skills is for all that its linker governs. One inside a package is for that package. */
const ownFolderOf = (path: string): string =>
  folderOf(path).replace(/(?:^|\/)(?:\.\w+|[\w-]*docs?|contributing|skills|guides?)(?:\/.*)?$/i, "")

/** The documents that a read one points to as its style guide, or as a skill that holds its coding conventions. */
export const linkedGuidesOf = (
  { folder, path }: FoundDocument,
  blocks: ReadonlyArray<Block>,
  exists: (path: string) => boolean
): Array<FoundDocument> =>
  blocks
    .filter(({ kind, text }) => kind !== "code" && text.includes(".md"))
    .flatMap(({ text }) => sentencesOf(text))
    .flatMap(({ text }) => {
      const written = [...new Set(text.match(mention))]
      const found = new Set(
        written.flatMap((link) => [folderOf(path), ""].map((from) => resolvePath(from, link) ?? "").find(exists) ?? [])
      )
      const isGuide = (target: string): boolean => guideName.test(target) || (found.size === 1 && guideWords.test(text))
      return [...found].filter(
        (target) =>
          isGuide(target) && !aboutProse.test(text) && governedBy(target) === undefined && !/README/i.test(target)
      )
    })
    .map((target) => ({
      path: target,
      folder: ownFolderOf(target).length > folder.length ? ownFolderOf(target) : folder
    }))
