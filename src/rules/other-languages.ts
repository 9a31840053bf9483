import type { SourceFile } from "../source/source-file.ts"
import { grammarOf } from "../source/trees/grammar.ts"
import type { Pattern } from "../source/trees/pattern.ts"
import { loadedSearcher, loadSearcher, type Match } from "../source/trees/search.ts"

/** The languages whose syntax the built-in rules read through ast-grep. */
export type OtherLanguage = "python" | "go" | "rust"

export const otherLanguageOf = (path: string): OtherLanguage | undefined => {
  const grammar = /\.(?:pyi?|go|rs)$/.test(path) ? grammarOf(path) : undefined
  return grammar === "python" || grammar === "go" || grammar === "rust" ? grammar : undefined
}

export const prepareTree = async ({ path }: SourceFile): Promise<void> => {
  const language = otherLanguageOf(path)
  if (language) await loadSearcher(language)
}

/** The matches of the pattern for the file's language, if it has one. `prepareTree` must have run. */
export const findIn = (
  file: SourceFile,
  patterns: Partial<Record<OtherLanguage, Pattern>>,
  metavariables?: ReadonlyArray<string>
): Array<Match> => {
  const language = otherLanguageOf(file.path)
  const pattern = language && patterns[language]
  return language && pattern ? loadedSearcher(language).find(file.text, pattern, metavariables) : []
}

/** The part of a pattern that matches a node of any of these kinds. */
export const ofKinds = (
  ...kinds: ReadonlyArray<string>
): { readonly any: ReadonlyArray<{ readonly kind: string }> } => ({
  any: kinds.map((kind) => ({ kind }))
})

/** Rust keeps its tests at the end of the file that they test. */
export const isInTestModule = ({ language, text }: SourceFile, offset: number): boolean =>
  language === "rust" && text.lastIndexOf("#[cfg(test)]", offset) >= 0

export const escapeRegex = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")
