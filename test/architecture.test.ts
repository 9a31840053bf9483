import { readdirSync, readFileSync } from "node:fs"
import { dirname, join, relative, sep } from "node:path"
import ts from "typescript"
import { expect, it } from "vitest"
import { projectRoot } from "./repository.ts"

/** A layer imports only from itself and from the rows below it. docs/architecture.md explains each. */
const layers = [
  ["launch", "start"],
  ["action", "cli"],
  ["github", "platform", "timed-spans"],
  ["replay", "teach"],
  ["review"],
  ["policy", "report", "tools"],
  ["engine"],
  ["rules"],
  ["description", "git"],
  ["source"],
  ["text"],
  ["domain"]
]

const source = join(projectRoot, "src")
const layerOf = (file: string) => relative(source, file).split(sep)[0]!.replace(/\.ts$/, "")
const rankOf = (file: string) => layers.findIndex((row) => row.includes(layerOf(file)))
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((name) => /(?<!\.test|\.d)\.ts$/.test(name))
  .map((name) => join(source, name))
const imports = files.flatMap((file) =>
  ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => ({ file, name: fileName }))
)
const own = imports
  .filter(({ name }) => name.startsWith("."))
  .map(({ file, name }) => ({ file, target: join(dirname(file), name) }))

it("imports one way, from the entries down to the domain", () => {
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([])
  expect(own.filter(({ file, target }) => layerOf(file) !== layerOf(target) && rankOf(target) <= rankOf(file))).toEqual(
    []
  )
})

it("keeps Octokit in github/, and I/O out of the rules", () => {
  const usersOf = (pattern: RegExp) =>
    new Set(imports.filter(({ name }) => pattern.test(name)).map(({ file }) => layerOf(file)))
  expect([...usersOf(/^@octokit\/|^@actions\/github/)]).toEqual(["github"])
  expect(
    [...usersOf(/^@effect\/platform|^node:(?!module)/)].filter((layer) =>
      ["rules", "description", "engine", "domain"].includes(layer)
    )
  ).toEqual([])
  expect(
    own.filter(({ file, target }) => ["rules", "engine"].includes(layerOf(file)) && layerOf(target) === "git")
  ).toEqual([])
})

it("has no file that nothing imports", () => {
  const targets = new Set(own.map(({ target }) => target))
  expect(files.filter((file) => !targets.has(file))).toEqual([join(source, "launch.ts"), join(source, "start.ts")])
})
