import { readFileSync } from "node:fs"
import { join } from "node:path"
import type { Finding } from "../../src/domain/finding.ts"

export const readTable = (name: string): Array<Record<string, string>> => {
  const [header = [], ...rows] = readFileSync(join(import.meta.dirname, "../labels", name), "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"))
  return rows.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index] ?? ""])))
}

/** The first columns of `field-findings.tsv`, which point at one finding. */
export const pointerOf = (repo: string, commit: string, { fingerprint, line, path, rule }: Finding) =>
  [repo, commit.slice(0, 12), fingerprint, rule, path ?? "", line ?? ""].join("\t")

export const readLabels = () => {
  const labels = new Map(readTable("field-findings.tsv").map((row) => [`${row.commit} ${row.fingerprint}`, row.label]))
  return (commit: string, { fingerprint }: Finding) => labels.get(`${commit.slice(0, 12)} ${fingerprint}`) ?? "unread"
}
