import { extensionOf } from "../../domain/paths.ts"
import type { Language } from "../language.ts"
import { c, csharp, go, java, kotlin, rust, swift } from "./c-family.ts"
import { css, scss, sql, toml } from "./declarative.ts"
import { scanMarkdown } from "./markdown.ts"
import { readMarkup } from "./markup.ts"
import { php } from "./php.ts"
import { scanPython } from "./python.ts"
import { ruby } from "./ruby.ts"
import { scannerFor } from "./scanner.ts"
import { allowsJsx, scanScript } from "./script.ts"
import { dockerfile, shell } from "./shell.ts"
import type { Token } from "./token.ts"
import { yaml } from "./yaml.ts"

const script = (text: string, extension: string): Array<Token> => scanScript(text, allowsJsx(extension))

const scanners: Readonly<Record<Language, (text: string, extension: string) => Array<Token>>> = {
  typescript: script,
  javascript: script,
  vue: (text) => readMarkup(text, "vue").tokens,
  svelte: (text) => readMarkup(text, "svelte").tokens,
  astro: (text) => readMarkup(text, "astro").tokens,
  html: (text) => readMarkup(text, "html").tokens,
  markdown: (text, extension) => scanMarkdown(text, extension === "mdx"),
  python: scanPython,
  go: scannerFor(go),
  rust: scannerFor(rust),
  java: scannerFor(java),
  kotlin: scannerFor(kotlin),
  swift: scannerFor(swift),
  c: scannerFor(c),
  cpp: scannerFor(c),
  csharp: scannerFor(csharp),
  ruby: scannerFor(ruby),
  php: scannerFor(php),
  shell: scannerFor(shell),
  sql: scannerFor(sql),
  css: scannerFor(css),
  scss: scannerFor(scss),
  yaml: scannerFor(yaml),
  toml: scannerFor(toml),
  dockerfile: scannerFor(dockerfile)
}

/** A file's comment tokens, in order. Takes time in proportion to the text, whatever it holds. */
export const scanComments = (language: Language, path: string, text: string): Array<Token> =>
  scanners[language](text, extensionOf(path))
