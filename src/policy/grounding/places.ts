import { joinPath } from "../../domain/paths.ts"
import { testGlobs } from "../../rules/vocabulary.ts"
import { phrase } from "../../rules/wording.ts"
import { matchesAny } from "../../source/globs.ts"
import { codeIn, type Words } from "../../text/prose.ts"

const extension = String.raw`\.(?:[cm]?[jt]sx?|vue|svelte|json|ya?ml|md|css|py|go|rs|\{[\w,]+\}|\*)`
const fileName = new RegExp(String.raw`(?:^|/)[\w*.{}[\]-]*${extension}$`)
const looksLikePath = /^(?:node|next|nuxt|vue|react|express)\.js$|^[@~]|\/\/|\.\.|^try\/catch$|^async\/await$/i

export const isFileName = (path: string): boolean => fileName.test(path)

const isPath = (text: string): boolean =>
  /^[\w.*/{},[\]-]+$/.test(text) &&
  /\w/.test(text) &&
  !looksLikePath.test(text) &&
  (text.includes("/") || isFileName(text))

/** Outside backticks "and/or" is no path: it takes a closing slash, a star, an extension or a usual first folder. */
const isBarePath = (word: string): boolean => /\/$|\*|^(?:src|lib|apps|packages)\//.test(word) || isFileName(word)

export const pathsIn = (words: Words): Array<string> => {
  const bare = words.masked.split(/[\s(),;:]+/).map((word) => word.replace(/\.$/, ""))
  return [...codeIn(words), ...bare.filter(isBarePath)].filter(isPath)
}

const frameworkRoutes = ["pages", "routes", "{page,layout,route,loading,error,not-found,template}.*"]

const namedPlaces: ReadonlyArray<readonly [RegExp, ReadonlyArray<string>]> = [
  [phrase`(?<!non.)tests?|specs?|testing`, testGlobs],
  [phrase`components?`, ["*.tsx", "*.jsx", "*.vue", "*.svelte"]],
  [phrase`config(uration)?s? files?|configs`, ["*.config.*"]],
  [phrase`scripts`, ["scripts"]],
  [phrase`stories|storybook`, ["*.stories.*"]],
  [phrase`pages?|layouts?|routes|next\.?js`, frameworkRoutes]
]

/** The files that words such as "tests" and "config files" stand for. */
export const placesIn = ({ masked }: Words): Array<string> =>
  namedPlaces.flatMap(([name, globs]) => (name.test(masked) ? globs : []))

/** One path for each alternative of a glob, to try other globs on. */
const samplesOf = (glob: string): Array<string> => {
  const path = glob.replace(/\/\*\*$/, "/x/x").replace(/\*+/g, "x")
  const [braces, choices = ""] = /\{([^{}]*)\}/.exec(path) ?? []
  return braces === undefined ? [path] : choices.split(",").map((choice) => path.replace(braces, choice))
}

export const liesWithin = (outer: ReadonlyArray<string>, glob: string): boolean =>
  samplesOf(glob).every((path) => matchesAny(outer, path))

const namePatternOf = (glob: string): string | undefined => /^[^/]+$|(?<=^\*\*\/).+/.exec(glob)?.[0]

const foldersOf = (globs: ReadonlyArray<string>): Array<string> =>
  globs.flatMap((glob) => /^(.+)\/\*\*(?:\/[^/]+)?$/.exec(glob)?.[1] ?? [])

/** Exact for a folder and a pattern that matches at any depth. Otherwise the inner globs, which are the more specific words, stand alone. */
export const intersect = (outer: ReadonlyArray<string>, inner: ReadonlyArray<string>): Array<string> => {
  if (outer.length === 0 || inner.length === 0) return [...outer, ...inner]
  const folders = foldersOf(outer)
  const placed = (glob: string): Array<string> => {
    const name = namePatternOf(glob)
    return name && folders.length > 0 ? folders.map((folder) => joinPath(folder, `**/${name}`)) : [glob]
  }
  const all = [...new Set(inner.flatMap(placed))]
  const within = all.filter((glob) => liesWithin(outer, glob))
  return within.length > 0 ? within : all
}
