import { expect, it } from "vitest"
import type { PullRequest } from "./github/project.ts"
import { lines, startProject } from "./github/scenario.ts"

const moduleOf = (...names: string[]) =>
  names
    .map(
      (name) => `export const ${name} = (records: string[], limit: number): string[] => {
${lines(8, (step) => `  const ${name}Step${step} = records.filter((record) => record.length > limit + ${step})`)}  return ${name}Step8
}
`
    )
    .join("\n")

const coupons = {
  "src/coupons/coupon.ts": moduleOf("applyCoupon", "findCoupon"),
  "src/coupons/expiry.ts": moduleOf("isExpired")
}
const tests = {
  "src/coupons/coupon.test.ts": `import { applyCoupon } from "./coupon.ts"\n\n${lines(60, (n) => `it("takes ${n}", () => expect(applyCoupon([], ${n})).toEqual([]))`)}`
}
const shipping = {
  "src/shipping/carriers.ts": moduleOf("listCarriers", "quoteCarrier", "bookCarrier", "trackParcel"),
  "src/shipping/labels.ts": moduleOf("printLabel", "voidLabel", "weighParcel", "measureParcel")
}
const body = `Adds coupons to the checkout.

- Adds \`applyCoupon\` and \`findCoupon\`.
- Adds \`src/coupons/expiry.ts\`, which turns away old coupons.

- [ ] Tried on staging`
const fuller = `${body}\n\nAlso adds shipping: carriers can be quoted, booked and tracked, and parcel labels printed.`

const open = async (details = {}) => {
  const project = await startProject({ ".github/bylaws.yml": "{}\n", "src/index.ts": lines(3) })
  return project.open(coupons, { title: "Add coupons", body, ...details })
}

const verdictOn = async (pull: PullRequest, event = pull.event) => {
  const { report } = await pull.project.run(event, { persistCredentials: false })
  const { reason } = report.checks.find(({ name }: any) => name === "description")
  const findings = report.findings.filter(({ rule }: any) => rule === "description-current")
  return findings.length > 0 ? JSON.stringify(findings) : (reason ?? "current")
}

it("follows a description through opening, tests, a rebase, unrelated work, an edit and a dropped file", async () => {
  const pull = await open()
  expect(await verdictOn(pull)).toBe("current")
  expect(await verdictOn(pull.push(tests, "Test coupons"))).toBe("current")

  pull.project.push("main", { "src/search/search.ts": moduleOf("searchItems", "rankItems", "indexItems", "stemWord") })
  expect(await verdictOn(pull.rebase())).toBe("current")

  const outgrown = await verdictOn(pull.push(shipping, "Book carriers and print labels"))
  const push = pull.event
  expect(outgrown).toContain("Book carriers and print labels")
  expect(outgrown).not.toContain("search")
  expect(pull.summary).toContain("To paste into the description")
  expect(await verdictOn(pull.edit(body.replace("[ ]", "[x]")))).toContain("shipping")

  expect(await verdictOn(pull.edit(fuller))).toBe("current")
  expect(await verdictOn(pull, push)).toBe("current")

  expect(await verdictOn(pull.push({ "src/coupons/expiry.ts": null }, "Drop the expiry"))).toContain("expiry.ts")
  expect(await verdictOn(pull.edit(`${fuller}\n\nThe rollout begins with the smallest region.`))).toContain("expiry.ts")
  expect(pull.summaries).toHaveLength(1)
  expect(pull.state.body).toContain("smallest region")
}, 300_000)

it("comments on the line that contradicts a sentence, and closes the comment when the sentence is corrected", async () => {
  const project = await startProject({ ".github/bylaws.yml": "{}\n", "src/index.ts": lines(3) })
  const limit = (count: number) => ({ "src/coupon.ts": `export const maxCoupons = ${count}\n` })
  const pull = project.open(limit(3), { title: "Limit coupons", body: "A cart takes at most 3 coupons." })
  await pull.push(limit(8), "Allow more").run()
  expect(pull.threads.map(({ body, line, path }) => [path, line, /Says: .*/.exec(body)?.[0]])).toEqual([
    ["src/coupon.ts", 1, "Says: A cart takes at most 3 coupons."]
  ])
  expect(pull.summary).toContain("A cart takes at most 8 coupons.")
  expect(pull.state.body).toContain("3 coupons")
  await pull.edit("A cart takes at most 8 coupons.").run()
  expect(pull.threads[0]?.body).toContain("No longer found")
})

it("finds the described commit on a first run, behind a force-push and a ticked box", async () => {
  const pull = await open()
  pull.push(shipping, "Book carriers").project.push("main", { "src/other.ts": lines(2) })
  pull.rebase().edit(body.replace("[ ]", "[x]"))
  expect(await verdictOn(pull)).toContain("shipping")
})

it("names only the branch's own commits after a merge from the base", async () => {
  const pull = await open()
  const { project } = pull
  for (const name of ["searchItems", "rankItems"]) project.push("main", { [`src/search/${name}.ts`]: moduleOf(name) })
  pull.rewrite(() => project.git("merge", "-q", "--no-edit", "main"))
  const verdict = await verdictOn(pull.push(shipping, "Book carriers"))
  expect(verdict).toContain("Book carriers")
  expect(verdict).not.toMatch(/search|Work|Merge|Add coupons/)
})

it("takes an edit that started no run to cover the work before it, and none after it", async () => {
  const pull = await open()
  await pull.run()
  pull.push(shipping, "Book carriers").edit(`${body}\n\nThe second half gets parcels out of the door.`)
  const described = pull.state.head
  expect(await verdictOn(pull.push(tests, "Test coupons"))).toBe("current")
  expect(pull.summary).toContain(`"commit":"${described}"`)
})

it("checks the claims only, and says so, when the described commit is gone", async () => {
  const pull = await open()
  pull.push(shipping, "Book carriers").project.push("main", { "src/other.ts": lines(2) })
  pull.rebase().state.forcePushes[0]!.before = "1".repeat(40)
  expect(await verdictOn(pull)).toContain("only its claims were checked")
})

it("does not let a slow run overwrite the verdict on a newer description", async () => {
  const pull = await open()
  const push = pull.push(shipping, "Book carriers").event
  await pull.edit(fuller).run()
  const [summary, newer] = [pull.summaries[0]!, pull.summary]

  // Back to before the edit, which then lands with its summary while the push's run is retrying a write.
  Object.assign(pull.state, { body, edits: [] })
  const afterwards = () => {
    pull.state.body = fuller
    summary.body = newer
  }
  pull.project.github.faults.push({ on: /^PUT/, afterwards })
  const slow = await pull.project.run(push)
  expect(slow.outputs.warnings).toBe("1")
  expect(slow.jobSummary).toContain("a newer commit or description")
  expect(pull.summary).toBe(newer)
})

it("asks nothing of a draft's later work", async () => {
  const pull = await open({ draft: true })
  expect(await verdictOn(pull.push(shipping, "Book carriers"))).toBe("current")
})
