import * as Schema from "effect/Schema"
import type { ChangedFile } from "../../domain/change.ts"
import { ancestorsOf, extensionOf, folderOf, isTestPath, nameOf } from "../../domain/paths.ts"
import { capitalised } from "../../domain/words.ts"
import { hasScript, type Language, languageOf } from "../../source/language.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { caseNamed, terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"

const Style = Schema.Literal("kebab", "camel", "pascal", "snake")
type Style = typeof Style.Type

const scripts: ReadonlyArray<Language> = ["typescript", "javascript", "vue", "svelte", "astro"]

/** Languages such as Java, Go and Rust dictate their own file names, so a style is held only against those that it can mean. */
const styles: Record<
  Style,
  { label: string; pattern: RegExp; join: (words: Array<string>) => string; languages: ReadonlyArray<Language> }
> = {
  kebab: {
    label: "kebab-case",
    pattern: /^[^\p{Lu}_\s]+$/u,
    join: (words) => words.join("-"),
    languages: [...scripts, "css", "scss", "html", "shell", "markdown"]
  },
  snake: {
    label: "snake_case",
    pattern: /^[^\p{Lu}\s-]+$/u,
    join: (words) => words.join("_"),
    languages: [...scripts, "python", "ruby", "go", "rust"]
  },
  camel: {
    label: "camelCase",
    pattern: /^(?!\p{Lu})[^_\s-]+$/u,
    join: ([first = "", ...rest]) => first + rest.map(capitalised).join(""),
    languages: scripts
  },
  pascal: {
    label: "PascalCase",
    pattern: /^(?!\p{Ll})[^_\s-]+$/u,
    join: (words) => words.map(capitalised).join(""),
    languages: scripts
  }
}

const routeSyntax = /[[\]$()]|^[+@%]/
const routerLayout = /(?:^|\/)(?:routes|pages)\/(?:.*\/)?_[^/]+$/
const locale = /^[a-z]{2,3}[-_](?:[A-Z]{2}|Han[st])$/
const numberedMigration = /^(?:\d{3,}|V\d+)[-_]/
const namedByTool = /^(?:[A-Z][a-z]+file|App|setupTests|setupProxy|extraSetup)\./
const hook = /^use\p{Lu}/u
const toolFolder = /(?:^|\/)(?:\.[^/]+|_*(?:fixtures?|testdata|mocks)_*|patches|public)\//
const frameworkEntry =
  /^(?:index|main|page|layout|route|loading|error|not-found|global-error|middleware)\.|\.(?:config|setup|d)\.\w+$/

/** Names that a tool, a framework or a standard decides. */
const isDictated = (path: string, stem: string, style: Style): boolean => {
  const name = nameOf(path)
  if (
    routeSyntax.test(name) ||
    routerLayout.test(path) ||
    locale.test(stem) ||
    numberedMigration.test(name) ||
    namedByTool.test(name) ||
    toolFolder.test(path) ||
    (style === "pascal" && hook.test(stem))
  )
    return true
  if (languageOf(path) === "markdown")
    return !/\p{Ll}/u.test(stem) || /^(?:readme|changelog|license|pull_request_template)$/i.test(stem)
  return style !== "kebab" && frameworkEntry.test(name)
}

const stemOf = (path: string): string => nameOf(path).split(".", 1)[0] ?? ""

const wordsOf = (stem: string): Array<string> =>
  stem
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2")
    .toLowerCase()
    .split(/[\s_-]+/)

/** A new test, story or style sheet takes the name of the older file that it belongs to. */
const followsOlderFile = (path: string, base: Repository | undefined): boolean => {
  const isCompanion = nameOf(path).split(".").length > 2 || extensionOf(path).endsWith("css")
  if (!base || !isCompanion) return false
  const stem = `${stemOf(path)}.`
  for (const other of base.paths()) {
    if (
      other.includes(stem) &&
      nameOf(other).startsWith(stem) &&
      (isTestPath(path) || folderOf(other) === folderOf(path))
    )
      return true
  }
  return false
}

const isNewlyNamed = ({ oldPath, path, status }: ChangedFile): boolean =>
  status === "added" || (status === "renamed" && stemOf(oldPath) !== stemOf(path))

export const filenameCase: Rule = defineRule({
  id: "filename-case",
  summary: "A new or renamed file whose name is in another case.",
  rationale: "One case makes names predictable, and avoids clashes on file systems that ignore case.",
  options: Schema.Struct({
    style: Schema.optionalWith(Style, { default: () => "kebab" }).annotations({
      description: "The case of the name, up to its first dot."
    }),
    or: Schema.optional(Style.annotations({ description: "Another case that is allowed." })),
    folders: Schema.optional(
      Schema.Boolean.annotations({ description: "Hold the names of new folders to the case too." })
    )
  }),
  wordings: () => [
    {
      says: phrase`
        ((?<other>${terms.caseName}) or )?(?<before>${terms.caseName})( \([^()]*\))?( naming)?( (for|in|when naming|para( nomear)?))?( (all|new|the|source|ts|typescript|ts/js))*( (folders?|director(y|ies)|modules|variables?|functions?|methods?)( names)?(,? and|,|/| &))* ?(file ?names?|files?|arquivos|archivos)
        (?<=^\W*|[:;,.(] ?|\b(all|new|name|source|module|typescript|ts|and|the|keep|for) )(file ?names?|files?( naming( conventions?)?)?|파일명|ファイル名|文件名)(( and |, |/| & | / )(folders?|director(y|ies)|dirs)( names?)?)?${terms.isWritten}(?<after>${terms.caseName})(?!( \([^()]*\))? for (?!all|files|everything|modules|typescript|javascript|source))
      `,
      unless: phrase`^components?(?=[ :])|changesets?|screenshots?|branch(es)?|migrations?|images?|assets?`,
      anyLanguage: true,
      options: ({ groups, sentence }) => ({
        style: caseNamed(groups.before ?? groups.after ?? ""),
        ...(groups.other && { or: caseNamed(groups.other) }),
        ...(/\bfiles?(?: names?)?(?:,| and| &|\/) ?(?:folder|dir)|\b(?:folder|director)\w*(?: names?)?(?:,| and| &|\/) ?file/i.test(
          sentence
        ) && { folders: true })
      }),
      samples: [
        ["Name files in kebab-case.", { style: "kebab" }],
        ["Use snake_case for file names.", { style: "snake" }]
      ]
    },
    {
      asks: phrase`(?<=^\W*(always )?(use )?)(?<name>${terms.caseName})(?=$|[.:]| \(| only| -| everywhere)`,
      about: /^\W*file ?nam(?:es?|ing)(?: conventions?)?\W*$|^\W*files:?$/im,
      options: ({ groups }) => ({ style: caseNamed(groups.name ?? "") }),
      samples: [["## File names\n\n- Use camelCase.", { style: "camel" }]]
    },
    {
      says: phrase`
        components?( files?| file ?names?)${terms.isWritten}pascal ?case
        pascal ?case( for)? (react )?component file(s| ?names?)
        (?<=\bfile.*)pascal ?case for (react )?components
        components?${terms.isWritten}pascal ?case(?=\W[^;]{0,30}\.(tsx|jsx|vue|svelte)|\.(tsx|vue))
      `,
      frees: ["*.tsx", "*.jsx", "*.vue", "*.svelte"],
      samples: ["Component files use PascalCase."]
    },
    {
      says: phrase`
        (?<style>${terms.caseName}) for (?<kind>vue|svelte)( components?| files?)?(?=$|[.,;]| \()
        (?<=^\W*)(?<subject>components?)( files?)?: (?<own>${terms.caseName}) (files|file ?names)
      `,
      options: ({ groups }) => ({ style: caseNamed(groups.style ?? groups.own ?? "") }),
      files: ({ groups }) =>
        groups.kind ? [`*.${groups.kind.toLowerCase()}`] : ["*.tsx", "*.jsx", "*.vue", "*.svelte"],
      unscoped: true,
      guideline: true,
      samples: [["Use PascalCase for Vue components.", { style: "pascal" }]]
    },
    {
      asks: phrase`(dashes|hyphens) (in|for) file ?names`,
      options: { style: "kebab" },
      samples: [["Use hyphens in file names.", { style: "kebab" }]]
    }
  ],
  examples: {
    valid: [
      { path: "src/price-list.ts", code: "export {}" },
      { path: "src/routes/[userId].tsx", code: "export {}" },
      { path: "src/routes/_sideLayout.tsx", code: "export {}" }
    ],
    invalid: [
      { path: "src/PriceList.ts", code: "export {}", message: "`price-list.ts`" },
      { path: "src/price-list.ts", code: "export {}", options: { style: "camel" }, message: "`priceList.ts`" },
      { path: "src/PriceList/row.ts", code: "export {}", options: { folders: true }, message: "`price-list`" }
    ]
  },
  appliesTo: (path) => Object.values(styles).some(({ languages }) => languages.some((one) => one === languageOf(path))),
  change: ({ base, files, options: { folders, or, style }, report }) => {
    const { join, label, languages } = styles[style]
    const fits = (name: string): boolean => [style, or ?? style].some((one) => styles[one].pattern.test(name))
    const known = new Set(folders ? [...(base?.paths() ?? [])].flatMap(ancestorsOf) : [])
    for (const { path } of folders
      ? files.filter((file) => file.status !== "deleted" && hasScript(languageOf(file.path)))
      : []) {
      const folder = ancestorsOf(path).findLast(
        (one) =>
          !known.has(one) &&
          /^[A-Za-z]/.test(nameOf(one)) &&
          !fits(nameOf(one)) &&
          !isDictated(`${one}/`, nameOf(one), "kebab")
      )
      if (folder === undefined) continue
      known.add(folder)
      report({
        path,
        message: `The folder \`${nameOf(folder)}\` is not in ${label}. Name it \`${join(wordsOf(nameOf(folder)))}\`.`
      })
    }
    for (const { path } of files.filter(isNewlyNamed)) {
      const stem = stemOf(path).replace(/^_+|(?<!_)_+$/g, "")
      if (stem === "" || fits(stem) || !languages.some((language) => language === languageOf(path))) continue
      if (isDictated(path, stem, style) || followsOlderFile(path, base)) continue
      const name = nameOf(path)
      report({
        path,
        message: `\`${name}\` is not in ${label}. Name it \`${name.replace(stem, () => join(wordsOf(stem)))}\`.`
      })
    }
  }
})
