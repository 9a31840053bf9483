import { ancestorsOf, folderOf, joinPath } from "../domain/paths.ts"
import type { SourceFile } from "../source/source-file.ts"
import type { Span } from "../text/span.ts"
import { type OtherLanguage, otherLanguageOf } from "./other-languages.ts"

export interface ImportedModule {
  /** With `/` between its parts, in every language. */
  readonly specifier: string
  readonly at: Span
  /** The paths in the repository that it may stand for. */
  readonly targets: ReadonlyArray<string>
}

const statements: Record<OtherLanguage, RegExp> = {
  python: /(?<=^[ \t]*from )[\w.]+(?= import )|(?<=^[ \t]*import )[\w.]+/gm,
  go: /(?<=^(?:import |\t)(?:[\w.]+ )?")[\w./~-]+(?="[ \t]*(?:\/\/.*)?$)/gm,
  rust: /(?<=^[ \t]*(?:pub )?use )\w+(?:::\w+)*/gm
}

const targetsOf = (language: OtherLanguage, from: string, written: string, specifier: string): Array<string> => {
  if (language === "go") return specifier.split("/").map((_, index, parts) => `${parts.slice(index).join("/")}/`)
  if (language === "rust")
    return specifier.startsWith("crate/") ? [from.replace(/(?<=(?:^|\/)src\/).*/, `${specifier.slice(6)}/`)] : []
  const dots = /^\.*/.exec(written)?.[0].length ?? 0
  const roots = dots > 0 ? ancestorsOf(from).slice(dots - 1, dots) : [...ancestorsOf(folderOf(from)), "src"]
  return roots.map((root) => `${joinPath(root, specifier)}/`)
}

/** The imports of a Python, Go or Rust file, outside its comments and docstrings. */
export const importedModulesOf = (file: SourceFile): Array<ImportedModule> => {
  const language = otherLanguageOf(file.path)
  if (!language) return []
  const header =
    language === "go" ? file.text.slice(0, file.text.search(/^(?:func|var|const|type) |$(?![^])/m)) : file.text
  return [...header.matchAll(statements[language])].flatMap(({ 0: written, index }) => {
    if (file.comments.some(({ end, start }) => start <= index && index < end)) return []
    const specifier = language === "go" ? written : written.replace(/^\.+/, "").replace(/\.|::/g, "/")
    const targets = targetsOf(language, file.path, written, specifier).map((path) => `${path}index`)
    return [{ specifier, at: { start: index, end: index + written.length }, targets }]
  })
}
