import type { Comment } from "../../source/comment.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { endOfSpace } from "./comment-lines.ts"

const anyOf = (flags: string, ...patterns: ReadonlyArray<RegExp>): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags)

const switches = anyOf(
  "i",
  /\w-(?:disable|enable|ignore|nocheck|expect-error)\b|\b(?:noqa|nosec|nosonar|nolint\w*|nosemgrep|noinspection)\b/,
  /\b(?:istanbul|[cv]8|node:coverage|codeql|lgtm|cspell|spell-checker|stryker|shellcheck|hadolint|resharper)\b[ :[]{1,2}(?:ignore|disable|enable|restore|words?|source|shell|\w+\/)/,
  /\b(?:pragma|pylint|pyright|mypy|flake8|ruff|isort|fmt|yapf|rubocop|swiftlint|tslint|phpcs|checkov|tfsec|trivy|gitleaks|renovate|skipcq|lint|revive|checkstyle|noformat|formatter|yaml-language-server):/,
  /\b(?:clang-format|yamllint|swiftformat|prettier) (?:off|on|disable|enable)|\b(?:LCOV|GRCOV)_EXCL|:nodoc:|:nocov:/,
  /[@#]__\w+__|\bwebpack[A-Z]\w+:|\bsource(?:Mapping)?URL=|\bfalls? ?through\b|\bx-release-please|statement-breakpoint/,
  /@(?:ts-check|flow|jsx\w*|\w+-environment|refresh|generated|preserve|format|formatter|phpstan|psalm|codingStandards)\b/
)

const openings = anyOf(
  "",
  /^(?:eslint(?:-env)?|globals?|exported|jshint|jslint)\s[\s"']*[\w$@/-]+["']?\s*(?:[:,]|$)|^eslint(?:-env)?$/,
  /^(?:go:\w|\+\w+[ :]|(?:export|extern) \w+$|line \S+:\d|<reference\b|<amd-|#?(?:end)?region\b|MARK:|no default$)/,
  /^(?:type|typed|frozen_string_literal|swift-tools-version|vim?|name|migrate|changeset|rollback|language)[:=]/,
  /^(?:-\*-|\[if |<!\[endif|\/?ko\b|SBATCH|PBS |%%|compdef|:schema|Output:|Unordered output:|Deprecated:|SAFETY:|>>> )/
)

/** These work only at the very top of a file, so nothing above them may go. */
const topDirective =
  /^\s*(?:!\/|(?:syntax|escape|check)\s*=|cloud-config)|coding[:=]|@(?:flow|jsx|\w+-environment|format)\b/

const licence =
  /\bcopyright\b|©|\bSPDX-|@licen[cs]e\b|\blicen[cs]ed (?:under|to)\b|\b(?:MIT|BSD|Apache|Public) licen[cs]e|all rights reserved/i

/** Whether a line of a comment's body speaks to a compiler, linter, bundler or editor. */
export const isDirectiveLine = (line: string): boolean =>
  switches.test(line) || openings.test(line.trim()) || topDirective.test(line)

export const holdsDirective = ({ body, kind }: Comment): boolean =>
  kind !== "prose" && body.split("\n").some(isDirectiveLine)

export const isTopDirective = (text: string): boolean => topDirective.test(text)

/** Whether all of a comment must stay as it is: a licence, an optimiser hint, a cgo preamble, a Go example's output. */
export const isUntouchable = ({ language, text }: SourceFile, { body, end, kind, start }: Comment): boolean => {
  if (licence.test(body)) return true
  if (kind === "prose") return false
  if (/^(?:\/\*[!+]|# \/\/\/ )/.test(text.slice(start, start + 6))) return true
  if (language !== "go") return false
  return text.startsWith('import "C"', endOfSpace(text, end)) || /^[ \t]*(?:unordered )?output:/im.test(body)
}

/** A documentation tag with its type, which compilers and generators read: `@deprecated`, `@type {Size}`. */
export const docTag = /(?<![^\s])@[A-Za-z][\w-]*(?![\w/-])(?: +\{[^\n]{0,300}\})?/g
