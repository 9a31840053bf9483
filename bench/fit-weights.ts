// Fits the weights of no-change-comments to the labelled comments. docs/accuracy.md has the method.
import { readFileSync, writeFileSync } from "node:fs"
import { fitTable, printTable } from "./weights/fit-table.ts"
import { cloneOf, groupsOf, rowsOf } from "./weights/labelled-comments.ts"

const quit = (message: string): never => {
  console.error(message)
  process.exit(2)
}

const folder =
  process.argv[2] ?? quit("usage: npm run fit FOLDER, which holds a clone of each repository as owner+name")
const rows = rowsOf(readFileSync(new URL("labels/comments-fitted.tsv", import.meta.url), "utf8"))
const repos = [...new Set(rows.map(({ repo }) => repo))]
const absent = repos.filter((repo) => !cloneOf(folder, repo))
if (absent.length > 0) quit(`${absent.length} clones are missing: ${absent.join(" ")}`)

function* groups() {
  for (const repo of repos)
    yield* groupsOf(
      cloneOf(folder, repo)!,
      rows.filter((row) => row.repo === repo)
    )
}

const target = new URL("../src/rules/comments/history/signs/weights.json", import.meta.url)
writeFileSync(target, printTable(fitTable(groups())))
console.log(`Fitted to ${rows.length} comments from ${repos.length} repositories`)
