import { expect, it } from "vitest"
import { config, lines, startProject } from "./github/scenario.ts"

const placesIn = ({ report }: { report: any }) => report.findings.map(({ path, rule }: any) => `${rule} ${path}`)

it("judges a branch that is older than the config by the base's tip, unless it touches the config", async () => {
  const project = await startProject({ ".github/bylaws.yml": "tools: { lint: exit 1 }\n" })
  const pull = project.open({ "a.ts": "sleep(1)\nexport enum A {}\n" })
  const adopted = `${config}tools: { lint: off }\n`
  const { sha } = project.push("main", { "ci/bylaws.yml": adopted, "AGENTS.md": "- Never use enums.\n" })
  pull.push({})
  for (const policy of ["head", "base"]) {
    const run = await pull.run({ with: { config: "ci/bylaws.yml", policy } })
    expect(placesIn(run)).toEqual(["no-sleep a.ts", "no-enum a.ts"])
    expect(pull.summary).toContain(`/blob/${sha}/AGENTS.md`)
  }

  // What the base gained since the fork is not something that the branch switches off.
  project.push("main", { ".github/bylaws.yml": `tools: { lint: exit 1 }\n\n\n${config}` })
  const run = await pull
    .push({ "CLAUDE.md": "- Never use `any`.\n", "b.ts": "let b: any\n" })
    .run({ with: { lint: "off" } })
  expect(placesIn(run)).toEqual(["no-sleep a.ts", "no-enum a.ts", "no-any b.ts"])
  expect(run.jobSummary).toContain(`/blob/${pull.state.head}/CLAUDE.md`)
})

it("counts no exemption that the change adds under the base's policy", async () => {
  const allowed = "// bylaws-disable-next-line no-sleep -- old\nsleep(0)\n"
  const project = await startProject({
    ".github/bylaws.yml": config.replace(
      "rules:",
      "rules:\n  no-console: error\n  policy-changed: off\n  filename-case: { style: kebab }"
    ),
    "made.ts": "// @generated\n",
    "moved.ts": `${allowed}${lines(8)}`,
    "more.ts": allowed
  })
  const pull = project.open(
    {
      "made.ts": "// @generated\nsleep(1)\n",
      "moved.ts": `${lines(8)}${allowed}`,
      "more.ts": `${allowed.replace("0", "1").replace("old", "new")}${allowed}`,
      "header.ts": "// @generated\nsleep(1)\n",
      "Bad_Name.ts": "// bylaws-disable-file no-sleep, filename-case\nsleep(1)\n",
      "twin.ts": "console.log(1) // eslint-disable-line no-console\n",
      "packed.js": `sleep(1);${"a();".repeat(600)}`,
      "zero.ts": "// \0\nsleep(1)\n",
      "hidden/a.ts": "sleep(1)\n",
      ".gitattributes": "hidden/** linguist-generated\n"
    },
    { owner: "fork" }
  )
  expect(placesIn(await pull.run())).toEqual([])
  const run = await project.run(
    { ...pull.event, name: "pull_request_target" },
    { with: { policy: "base" }, checkout: "none" }
  )
  expect(placesIn(run)).toEqual([
    "filename-case Bad_Name.ts",
    ...["Bad_Name.ts", "header.ts", "hidden/a.ts", "more.ts", "packed.js"].map((path) => `no-sleep ${path}`),
    "no-console twin.ts"
  ])
  expect(run.report.findings[4]).toMatchObject({ line: 2, detail: expect.stringContaining("does not count") })
  expect(run.report.checks).toContainEqual(expect.objectContaining({ name: "rules", status: "errored" }))
})

it("skips the pull request checks by author or label, and reports a change that adds itself", async () => {
  const skipping = (authors: string) =>
    `pullRequest: { skipAuthors: [${authors}], skipLabels: [hotfix] }\n${config.replace("rules:", "rules:\n  pr-title: error")}  - { id: ticket, branch: '^SHOP-', required: true, message: Name the ticket. }\n`
  const project = await startProject({ ".github/bylaws.yml": skipping('"sync[bot]"') })
  const pull = project.open({ "a.ts": "sleep(1)\n" }, { labels: ["docs"] })
  expect(placesIn(await pull.run())).toEqual(["pr-title undefined", "ticket undefined", "no-sleep a.ts"])

  pull.state.labels.push("Hotfix")
  expect(placesIn(await pull.run())).toEqual(["no-sleep a.ts"])
  expect(pull.summary).toContain("Skipped | the config skips the label `Hotfix`")

  pull.state.labels = []
  const run = await pull.push({ ".github/bylaws.yml": skipping('"sync[bot]", author') }).run()
  expect(placesIn(run)).toEqual(["policy-changed .github/bylaws.yml", "no-sleep a.ts"])
})

it("does not take an edited review comment for an edited description", async () => {
  const project = await startProject({ ".github/bylaws.yml": "rules: { description-current: { strict: true } }\n" })
  const pull = project.open({ "a.ts": lines(5) })
  await pull.run()
  pull.push({ "b.ts": lines(120, (line) => `export const shipping${line} = quote(${line})`) })
  const changes = { body: { from: "Could this have a better name?" } }
  const payload = { ...pull.event.payload, action: "edited", changes }
  const run = await project.run({ ...pull.event, name: "pull_request_review_comment", payload })
  expect(run.report.findings.map(({ rule }: any) => rule)).toEqual(["description-current"])
})

it("fetches the past commits that show how the team works", async () => {
  const project = await startProject({ "AGENTS.md": "- Do not edit `schema.sql` by hand.\n", "schema.sql": "" })
  for (let count = 1; count <= 8; count++) project.commit({ "schema.sql": `-- ${count}\n` })
  project.push("main", {})
  const { report } = await project.open({ "schema.sql": "-- mine\n" }).run({ persistCredentials: false })
  expect(report.findings).toEqual([])
  expect(report.notes).toMatchObject([{ kind: "set-aside", rule: "protected-files" }])
})
