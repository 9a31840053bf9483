import type { Sentence, Severity } from "../domain/finding.ts"
import { truncate } from "../domain/words.ts"
import { code, prose, urlPath } from "./escape.ts"

/** Where files are shown, such as `https://github.com/acme/shop/blob/<sha>`. Without it nothing is linked. */
export interface Links {
  readonly blobUrl?: string | undefined
  /** Where the convention documents are, if at another commit. */
  readonly policyBlobUrl?: string | undefined
  /** The documents that are at `blobUrl` all the same, because the change edits them. */
  readonly editedDocuments?: ReadonlySet<string> | undefined
}

export const severityIcons: Record<Severity, string> = { error: "❌", warning: "⚠️" }

export const messageOf = (message: string): string => prose(truncate(message, 1000))

export const linkTo = (
  label: string,
  blobUrl: string | undefined,
  path: string,
  line?: number,
  endLine?: number
): string => {
  if (blobUrl === undefined) return label
  // A rendered document has no line anchors.
  const plain = line !== undefined && /\.(?:md|mdx|markdown)$/i.test(path) ? "?plain=1" : ""
  const anchor = line === undefined ? "" : `#L${line}${endLine !== undefined && endLine > line ? `-L${endLine}` : ""}`
  return `[${label}](${blobUrl}/${urlPath(path)}${plain}${anchor})`
}

export const citationOf = ({ line, path }: Sentence, links: Links): string =>
  linkTo(
    code(`${path}:${line}`),
    links.editedDocuments?.has(path) ? links.blobUrl : (links.policyBlobUrl ?? links.blobUrl),
    path,
    line
  )

export const quoteOf = (sentence: Sentence): string => `“${prose(truncate(sentence.text, 300))}”`

export const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`
