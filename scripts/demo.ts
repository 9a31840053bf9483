import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { reviewSample } from "../test/github/sample.ts"

/** Leaves out what a browser would not show: markers, link targets, tags and escapes. */
const shown = (markdown: string): string =>
  markdown
    .replace(/^<!--.*-->\n+/, "")
    .replace(/\[([^\]]+)\]\(http[^)]+\)/g, "$1")
    .replace(/<\/?(?:sub|details|summary)>|\u200b/g, "")
    .replaceAll("\\|", "|")
    .replace(/\n{3,}/g, "\n\n")

const heading = (title: string): string => `\n── ${title} `.padEnd(101, "─")

const scratch = mkdtempSync(join(tmpdir(), "bylaws-demo-"))
Object.assign(process.env, { TMPDIR: scratch, TMP: scratch, TEMP: scratch })
try {
  console.log("Running dist/action.js on a sample pull request, against a GitHub on 127.0.0.1…")
  const { comments, run, summary, title } = await reviewSample()
  if (summary === "") throw new Error(`The action posted no review. Its log:\n${run.log}`)

  console.log(`${heading(`The review of “${title}”`)}\n\n${shown(summary)}`)
  for (const { body, code, path, startLine } of comments) {
    const quoted = code.map((text, index) => `${String(startLine + index).padStart(4)} │ ${text}`).join("\n")
    console.log(`${heading(`Comment on ${path}`)}\n\n${quoted}\n\n${shown(body)}`)
  }
  const { errors, verdict, warnings } = run.outputs
  console.log(
    `${heading("The step")}\n\nExit status ${run.status}; verdict=${verdict} errors=${errors} warnings=${warnings}`
  )
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
}
