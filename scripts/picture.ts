import { micromark } from "micromark"
import { gfm, gfmHtml } from "micromark-extension-gfm"
import { execFileSync } from "node:child_process"
import { writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { suggestionIn } from "../test/github/project.ts"
import { reviewSample } from "../test/github/sample.ts"
import { temporaryFolder } from "../test/repository.ts"
import { setup } from "../test/setup.ts"

const style = `
  body { display: grid; grid-template-columns: 1fr 1fr; gap: 16px; align-items: start; margin: 16px; color: #1f2328; font: 14px/1.5 "Noto Sans", sans-serif }
  section { margin-bottom: 14px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
  header { padding: 6px 14px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e; font-size: 12px }
  article { padding: 0 14px } p, ul, table, details, blockquote { margin: 10px 0 } h3 { margin: 14px 0 } ul { padding-left: 24px }
  a { color: #0969da; text-decoration: none } blockquote { padding-left: 12px; border-left: 3px solid #d1d9e0; color: #59636e }
  table { border-collapse: collapse } th, td { padding: 5px 12px; border: 1px solid #d1d9e0 } td:nth-child(2) { white-space: nowrap }
  code, pre { font: 12px/1.6 "DejaVu Sans Mono", monospace } code { padding: 2px 4px; border-radius: 5px; background: #eff1f3 } sub code { font-size: 10px; white-space: nowrap }
  pre { margin: 0; padding: 1px 14px; white-space: pre-wrap } .added { background: #dafbe1 } .removed { background: #ffebe9 }`

const html = (markdown: string) =>
  micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] })
const rows = (kind: string, sign: string, lines: Array<string>) =>
  lines
    .map((line) => `<pre class="${kind}">${sign} ${line.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</pre>`)
    .join("")
const box = (title: string, content: string) => `<section><header>${title}</header>${content}</section>`

process.on("exit", setup())
const { comments, summary } = await reviewSample()

const threads = comments.flatMap(({ body, code, line, path }) => {
  const suggestion = suggestionIn(body)
  if (suggestion === undefined) return []
  const change = box(
    "Suggested change",
    rows("removed", "-", code) + rows("added", "+", suggestion.split("\n").slice(0, -1))
  )
  return box(
    `${path}, line ${line}`,
    `<article>${html(body.slice(0, body.indexOf("```suggestion")))}${change}</article>`
  )
})

const folder = temporaryFolder()
const page = join(folder, "review.html")
const review = box("The review's summary", `<article>${html(summary)}</article>`)
writeFileSync(
  page,
  `<!doctype html><meta charset="utf-8"><style>${style}</style><div>${review}</div><div>${threads.slice(0, 3).join("")}</div>`
)

const quiet = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync"
]
execFileSync(
  process.env.CHROMIUM ?? "chromium",
  [
    ...["--headless", ...quiet, `--user-data-dir=${folder}`, ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    ...[
      "--hide-scrollbars",
      "--window-size=1400,710",
      "--force-device-scale-factor=1.5",
      `--screenshot=${resolve("docs/review.png")}`
    ],
    pathToFileURL(page).href
  ],
  { stdio: "ignore" }
)
