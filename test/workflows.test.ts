import { buildSync } from "esbuild"
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { parse } from "yaml"
import { starterWorkflow } from "../src/cli/starter-files.ts"
import { PackageManager } from "../src/domain/package-managers.ts"
import { actionManifest } from "./github/runner.ts"
import { projectRoot, temporaryFolder } from "./repository.ts"

// The parser imports JSON in a way that only a bundler accepts.
const outfile = join(temporaryFolder(), "parser.cjs")
const contents = `export * from "@actions/workflow-parser"
export { parseAction } from "@actions/workflow-parser/actions/action-parser"`
buildSync({ stdin: { contents, resolveDir: projectRoot }, bundle: true, platform: "node", outfile })
const parser = createRequire(import.meta.url)(outfile)

const read = (path: string) => readFileSync(join(projectRoot, path), "utf8").replaceAll("\r\n", "\n")
const filesIn = (folder: string, ending: RegExp) =>
  readdirSync(join(projectRoot, folder))
    .filter((name) => ending.test(name))
    .map((name) => `${folder}/${name}`)

const messagesOf = (result: any): string[] => result.context.errors.getErrors().map(({ message }: any) => message)

const problemsIn = async (content: string) => {
  const result = parser.parseWorkflow({ name: "workflow.yml", content }, new parser.NoOperationTraceWriter())
  if (messagesOf(result).length > 0) return messagesOf(result)
  await parser.convertWorkflowTemplate(result.context, result.value)
  const steps = Object.values<any>(parse(content).jobs).flatMap((job) => job.steps ?? [])
  const unknown = steps
    .filter(({ uses }) => uses === "./" || uses?.startsWith("bylaws-dev/bylaws@"))
    .flatMap((step) => [
      ...Object.keys(step.with ?? {}).filter((name) => !(name in actionManifest.inputs)),
      ...[...content.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)].flatMap(([, id, name]) =>
        id === step.id && !(name! in actionManifest.outputs) ? [name] : []
      )
    ])
  return [...messagesOf(result), ...unknown.map((name) => `action.yml has no ${name}`)]
}

/** A fence that holds only steps is checked as the steps of a job. */
const workflowsIn = (page: string) =>
  [...read(page).matchAll(/^```ya?ml\n([^]*?)^```/gm)].flatMap(([, text = ""], index) => {
    const name = `${page}, example ${index + 1}`
    if (/^jobs:/m.test(text)) return [[name, text]]
    if (!/^\s*(?:- )?uses:/m.test(text)) return []
    return [[name, JSON.stringify({ on: "push", jobs: { job: { "runs-on": "ubuntu-latest", steps: parse(text) } } })]]
  })

const pages = [...filesIn("docs", /\.md$/), "README.md"].filter((page) => existsSync(join(projectRoot, page)))
const workflows = [
  ...pages.flatMap(workflowsIn),
  ...[undefined, ...PackageManager.literals].flatMap((manager) =>
    [true, false].map((isPinned) => [
      `init's workflow for ${manager ?? "no manager"}${isPinned ? ", pinned" : ""}`,
      starterWorkflow({ manager, isPinned, hasLockfile: isPinned, nodeVersionFile: undefined })
    ])
  ),
  ...filesIn(".github/workflows", /\.ya?ml$/).map((path) => [path, read(path)])
]

describe("workflows", () => {
  it.each(workflows)("%s is valid", async (_, content) => {
    expect(await problemsIn(content!)).toEqual([])
  })

  it.each(workflows)("%s leaves no token to an install, and runs one review at a time", (_, content) => {
    const { concurrency, jobs, on } = parse(content!)
    const events = typeof on === "string" ? [on] : Object.keys(on)
    for (const job of Object.values<any>(jobs)) {
      const stepOf = (action: string) => job.steps.find(({ uses }: any) => uses?.startsWith(action))
      const commands = job.steps.map(({ run }: any) => run ?? "").join("\n")
      if (stepOf("actions/checkout") && /npm|yarn|bun|\.ci/.test(commands))
        expect(stepOf("actions/checkout").with).toMatchObject({ "persist-credentials": false })
      if (/^npm install$/m.test(commands))
        expect(stepOf("actions/setup-node").with).toMatchObject({ "package-manager-cache": false })
      if (stepOf("github/codeql-action")) expect(parse(content!).permissions).toMatchObject({ actions: "read" })
      if (events.some((event) => /^pull_request|^workflow_run|^issue_comment/.test(event)))
        expect(job.concurrency ?? concurrency).toBeDefined()
    }
  })

  it("would catch a wrong key, expression, input or output", async () => {
    const withStep = (step: string) =>
      problemsIn(`on: push\njobs: { a: { runs-on: x, steps: [{ id: b, uses: bylaws-dev/bylaws@v1, ${step} }] } }`)
    expect(await withStep("whith: {}")).toEqual([expect.stringContaining("whith")])
    expect(await withStep('name: "${{ githib.sha }}"')).toEqual([expect.stringContaining("githib")])
    expect(await withStep("with: { failon: never }")).toEqual(["action.yml has no failon"])
    expect(await withStep('name: "${{ steps.b.outputs.json }}"')).toEqual(["action.yml has no json"])
  })
})

describe("action.yml", () => {
  it("is valid", () => {
    const file = { name: "action.yml", content: read("action.yml") }
    expect(messagesOf(parser.parseAction(file, new parser.NoOperationTraceWriter()))).toEqual([])
    expect(actionManifest.runs).toEqual({ using: "node24", main: "dist/action.js" })
  })

  it("has the inputs and outputs that the manual lists", () => {
    const [, tables = ""] = /^## Inputs\n([^]*?)^## Events/m.exec(read("docs/github.md")) ?? []
    const listed = [...tables.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, name]) => name)
    expect(listed).toEqual([...Object.keys(actionManifest.inputs), ...Object.keys(actionManifest.outputs)])
  })
})
