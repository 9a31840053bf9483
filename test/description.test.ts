import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { type Files, temporaryFolder, TestRepository } from "./repository.ts"

const client = `export const send = (request: Request) => fetch(request, { keepalive: true, redirect: "follow" })\n`
const retry = `export const backoffDelay = (attempt: number) => 100 * 2 ** attempt
export async function withRetry(task: () => Promise<Response>, limit = 3) {
  for (let attempt = 0; attempt < limit; attempt++) {
    const response = await task()
    if (response.status !== 408) return response
    await pause(backoffDelay(attempt))
  }
  throw new Error("timed out on every attempt")
}
`
const columns = `customer street town postcode country currency subtotal discount shipping vat total issued due paid
  clerk ledger memo reference terms language`.split(/\s+/)
const invoices = (name = "exportInvoices") =>
  `export function ${name}(invoice: Invoice, sheet: Sheet) {\n${columns
    .map((column) => `  sheet.cell("${column}", invoice.${column})\n`)
    .join("")}}\n`
const manifest = (...packages: string[]) =>
  JSON.stringify({ dependencies: Object.fromEntries([...packages, "zod"].map((name) => [name, "^1.0.0"])) }, null, 2)

const description = "Retries a request that times out.\n\n- Adds `src/retry.ts`, with a growing delay.\n"

const openPullRequest = (work: Files = {}) => {
  const repository = TestRepository.create({
    "src/client.ts": client,
    "src/legacy.ts": invoices("printReceipt").replaceAll("sheet", "paper"),
    "package.json": manifest()
  })
  repository.git("switch", "-qc", "retry")
  const described = repository.commit({ "src/retry.ts": retry, ...work }, "Retry on timeouts")
  const check = async ({ at = described, config = "", text = description, title = "Retry on timeouts" } = {}) => {
    const folder = temporaryFolder()
    writeFileSync(join(folder, "description.md"), text)
    writeFileSync(join(folder, "config.yml"), config || "documents: false")
    const { findings } = await repository.json(
      ...["check", "--no-tools", "--only", "description-current", "--base", "main", "--title", title],
      ...["--description", join(folder, "description.md"), "--config", join(folder, "config.yml")],
      ...["--described-at", at]
    )
    return findings as Array<{ message: string; detail?: string; draft?: string; path?: string; line?: number }>
  }
  const moveBase = (files: Files) => {
    repository.git("switch", "-q", "main")
    repository.commit(files, "Other people's work")
    repository.git("switch", "-q", "retry")
  }
  return { repository, check, moveBase }
}

const strict = "rules: { description-current: { strict: true } }"

describe.concurrent("undescribed work", () => {
  it("names the commit and the files, drafts the text, and is cleared by an edit", async () => {
    const { check, repository } = openPullRequest()
    const later = repository.commit(
      { "src/invoices.ts": invoices(), "package.json": manifest("exceljs") },
      "feat: export invoices"
    )
    repository.commit({ "src/retry.ts": retry.replace("100", "250") }, "Wait longer")
    const [finding, ...rest] = await check()
    expect(rest).toEqual([])
    expect(finding?.message).toContain("`src/invoices.ts`")
    expect(finding?.detail).toContain(`${later.slice(0, 7)} feat: export invoices`)
    expect(finding?.detail).not.toContain("Wait longer")
    expect(finding?.draft).toContain("- Export invoices\n- New files: `src/invoices.ts`")
    expect(finding?.draft).toContain("- New exports: `exportInvoices`\n- New dependencies: `exceljs`")
    expect(await check({ text: `${description}\n${finding?.draft}`, at: "HEAD" })).toEqual([])
  })

  it("counts a merge from the base, a rebase and an amend for nothing, even when strict", async () => {
    const { check, moveBase, repository } = openPullRequest()
    moveBase({ "src/invoices.ts": invoices() })
    repository.git("merge", "-q", "--no-edit", "main")
    expect(await check({ config: strict })).toEqual([])
    moveBase({ "src/quotes.ts": invoices("exportQuotes") })
    repository.git("rebase", "-q", "main")
    repository.git("commit", "-q", "--amend", "-m", "Retry when a request times out")
    expect(await check({ config: strict })).toEqual([])
  })

  it("finds work that an amend folded into the described commit", async () => {
    const { check, repository } = openPullRequest()
    repository.write({ "src/invoices.ts": invoices() }).git("add", "-A")
    repository.git("commit", "-q", "--amend", "--no-edit")
    const [finding] = await check()
    expect(finding?.message).toContain("`src/invoices.ts`")
    expect(finding?.draft).not.toContain("Retry on timeouts")
  })

  it("counts formatting, moved code, lockfiles and generated files for nothing, even when strict", async () => {
    const { check, repository } = openPullRequest()
    const reformat = (text: string) => text.replaceAll(", ", ",\n\t").replaceAll('"', "'").replaceAll(")\n", ");\r\n")
    repository.commit({
      "src/retry.ts": reformat(retry),
      "src/legacy.ts": null,
      "src/receipt.ts": reformat(invoices("printReceipt").replaceAll("sheet", "paper")),
      "yarn.lock": invoices(),
      "src/schema.ts": `// Code generated by a tool. DO NOT EDIT.\n${invoices()}`
    })
    expect(await check({ config: strict })).toEqual([])
  })

  it("lets tests, documents and follow-through pass, unless strict", async () => {
    const { check, repository } = openPullRequest()
    const calls = columns.map((name) => `const ${name} = () => withRetry(() => request("/${name}"))\n`)
    repository.commit({ "src/retry.test.ts": invoices(), "docs/retry.md": invoices(), "src/api.ts": calls.join("") })
    expect(await check()).toEqual([])
    expect((await check({ config: strict }))[0]?.message).toContain("after the description's last edit")
  })

  it("lets work pass that the description foretold, or that is part of a dependency update", async () => {
    const { check, repository } = openPullRequest()
    repository.commit({ "src/invoices.ts": invoices() })
    expect(await check({ text: `${description}- Writes each invoice to a sheet with \`exportInvoices\`.` })).toEqual([])
    expect(await check({ title: "Bump zod from 1.0.0 to 1.1.0" })).toEqual([])
  })

  it("lets a small fix and one edit made in many places pass", async () => {
    const { check, repository } = openPullRequest()
    repository.commit({
      "src/legacy.ts": invoices("printReceipt").replaceAll("sheet", "page"),
      "src/client.ts": `${client}const isOnline = () => navigator.onLine\n`
    })
    expect(await check()).toEqual([])
  })
})

describe.concurrent("stale claims", () => {
  it("finds a dropped file, also after an edit that leaves the claim in", async () => {
    const { check, repository } = openPullRequest({ "src/client.ts": `${client}export const timeout = 5\n` })
    const text = `${description}- \`client.ts\`: sets a timeout.`
    const dropped = repository.commit({ "src/client.ts": client }, "Leave the client alone")
    for (const findings of [await check({ text }), await check({ text, at: "HEAD" })]) {
      expect(findings.map(({ detail }) => detail)).toEqual([
        `Says: \`client.ts\`: sets a timeout.\nLast changed by: ${dropped.slice(0, 7)} Leave the client alone`
      ])
    }
  })

  it("takes no context, command, link or disclaimer for a claim", async () => {
    const { check, repository } = openPullRequest({ "src/client.ts": `${client}export const timeout = 5\n` })
    repository.commit({ "src/client.ts": client })
    const text = `${description}
It waits the same way as \`src/client.ts\`. Try \`npx tsx src/client.ts\`, or read [client.ts](https://example.com).
I reverted the change to \`src/client.ts\`. This doesn't touch client.ts.

## Background

Every request goes through \`src/client.ts\`.`
    expect(await check({ text })).toEqual([])
  })

  it("gives the new name of a renamed file and function", async () => {
    const { check, repository } = openPullRequest()
    repository.commit({ "src/retry.ts": null, "src/again.ts": retry.replaceAll("backoffDelay", "delayOf") })
    const findings = await check({ text: `${description}- The wait comes from \`backoffDelay()\`.` })
    expect(findings.map(({ draft }) => draft)).toEqual([
      "Adds `src/again.ts`, with a growing delay.",
      "The wait comes from `delayOf()`."
    ])
  })

  it("finds a dropped dependency and a removal that was taken back", async () => {
    const { check, repository } = openPullRequest({ "package.json": manifest("p-retry"), "src/client.ts": null })
    repository.commit({ "package.json": manifest(), "src/client.ts": client })
    const findings = await check({ text: "Retries with p-retry. Removes the unused `send` function.", at: "HEAD" })
    expect(findings.map(({ message }) => /`(.*?)`/.exec(message)?.[1])).toEqual(["p-retry", "send"])
  })

  it("accepts an edit that tells of the branch's own file being dropped", async () => {
    const { check, repository } = openPullRequest({ "src/jitter.ts": "export const jitter = 1\n" })
    repository.commit({ "src/jitter.ts": null })
    expect(await check({ text: `${description}\nDropped \`src/jitter.ts\` after review.`, at: "HEAD" })).toEqual([])
  })
})

describe.concurrent("facts of a later push", () => {
  it("quotes the sentence and the line, in work that is not committed too, until the sentence is corrected", async () => {
    const { check, repository } = openPullRequest()
    const text = `${description}- Tries up to 3 times.`
    repository.write({ "src/retry.ts": retry.replace("limit = 3", "limit = 8") })
    const [finding, ...rest] = await check({ text })
    expect(rest).toEqual([])
    expect(finding).toMatchObject({ path: "src/retry.ts", line: 2, draft: "Tries up to 8 times." })
    expect(finding?.detail).toMatch(/^Says: Tries up to 3 times\.\nWas: .*limit = 3.*\nNow: .*limit = 8/)
    expect(await check({ text: `${description}- ${finding?.draft}` })).toEqual([])
    expect(await check({ text, config: "rules: { description-current: { facts: false } }" })).toEqual([])
  })

  it("does not blame the branch for what a rebase brings into its files", async () => {
    const { check, moveBase, repository } = openPullRequest({
      "src/legacy.ts": `${invoices("printReceipt").replaceAll("sheet", "paper")}retry()\n`
    })
    moveBase({
      "src/legacy.ts": `const host = process.env.SHOP_HOST\n${invoices("printReceipt").replaceAll("sheet", "paper")}`
    })
    repository.git("rebase", "-q", "main")
    repository.commit({ "src/[id] é.ts": "const port = process.env.SHOP_PORT\n" })
    expect((await check()).map(({ draft }) => draft)).toEqual(["- Adds the environment variable `SHOP_PORT`."])
  })
})

it("drafts a summary for an empty description", async () => {
  const [finding] = await openPullRequest().check({ text: "" })
  expect(finding?.draft).toBe(
    "## Summary\n\n- Retry on timeouts\n- New files: `src/retry.ts`\n- New exports: `backoffDelay` and `withRetry`"
  )
})
