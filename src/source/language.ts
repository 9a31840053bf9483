import { extensionOf, nameOf } from "../domain/paths.ts"

const extensions = {
  typescript: "ts tsx mts cts",
  javascript: "js jsx mjs cjs",
  vue: "vue",
  svelte: "svelte",
  astro: "astro",
  python: "py pyi",
  go: "go",
  rust: "rs",
  java: "java",
  kotlin: "kt kts",
  swift: "swift",
  c: "c",
  cpp: "h cc cpp cxx hh hpp hxx",
  csharp: "cs",
  ruby: "rb rake gemspec",
  php: "php",
  shell: "sh bash zsh",
  sql: "sql",
  css: "css",
  scss: "scss less",
  html: "html htm",
  yaml: "yml yaml",
  toml: "toml",
  dockerfile: "dockerfile",
  markdown: "md mdx mdc markdown"
} as const

export type Language = keyof typeof extensions

const byExtension = new Map(
  Object.entries(extensions).flatMap(([language, list]) =>
    list.split(" ").map((extension) => [extension, language as Language])
  )
)

export const languageOf = (path: string): Language | undefined => {
  const byEnding = byExtension.get(extensionOf(path))
  if (byEnding) return byEnding
  if (/^(?:Dockerfile|Containerfile)(?:\.|$)/.test(nameOf(path))) return "dockerfile"
  return /^(?:Gemfile|Rakefile)$/.test(nameOf(path)) ? "ruby" : undefined
}

export const isScript = (language: Language | undefined): boolean =>
  language === "typescript" || language === "javascript"

/** A file of markup with script blocks in it. */
export const isComponent = (language: Language | undefined): language is "vue" | "svelte" | "astro" =>
  language === "vue" || language === "svelte" || language === "astro"

export const hasScript = (language: Language | undefined): boolean => isScript(language) || isComponent(language)

const notPrograms: ReadonlyArray<Language> = [
  "shell",
  "sql",
  "css",
  "scss",
  "html",
  "yaml",
  "toml",
  "dockerfile",
  "markdown"
]

/** A language that a project is written in, and not one for its data, pages or small scripts. */
export const isProgram = (language: Language | undefined): boolean =>
  language !== undefined && !notPrograms.includes(language)
