import { chmodSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { temporaryFolder, TestRepository } from "./repository.ts"

const isWindows = process.platform === "win32"
const config = { ".github/bylaws.yml": "rules: { no-console: error, node-protocol: error }" }
const source = 'const café = "é" // kept\nimport fs from "fs"\nconsole.log(café, fs)\n'

const savings: Record<string, (text: string) => Buffer> = {
  plain: (text) => Buffer.from(text),
  crlf: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  mixed: (text) => Buffer.from(text.replace("\n", "\r\n")),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  latin1: (text) => Buffer.from(text, "latin1"),
  unterminated: (text) => Buffer.from(text.trimEnd())
}
const savedAs = (text: string) =>
  Object.fromEntries(Object.entries(savings).map(([name, save]) => [`${name}.ts`, save(text)]))

const findingsOf = (report: any, path: string) =>
  report.findings.filter((finding: any) => finding.path === path).map(({ fingerprint, path: _, ...rest }: any) => rest)

it("finds the same in a file however it is saved or named", async () => {
  const names = [
    "with space.ts",
    "-dash.ts",
    "it's.ts",
    "файл 日本語.ts",
    ...(isWindows ? [] : ['"quoted".ts', "line\nbreak.ts", "back\\slash.ts"])
  ]
  const files = { ...savedAs(source), ...Object.fromEntries(names.map((name) => [name, source])) }
  const report = await TestRepository.create(config).write(files).json("--no-tools")
  expect(findingsOf(report, "plain.ts")).toHaveLength(2)
  for (const path of Object.keys(files)) expect(findingsOf(report, path), path).toEqual(findingsOf(report, "plain.ts"))
})

it("blames only the new line, however the file is saved", async () => {
  const report = await TestRepository.create({ ...config, ...savedAs(source) })
    .write(savedAs(`console.error(1)\n${source}`))
    .json("--no-tools")
  expect(report.findings.map(({ line }: any) => line)).toEqual(Object.keys(savings).map(() => 1))
})

it("fixes a file and keeps every other byte, and its mode", async () => {
  const repository = TestRepository.create(config).write(savedAs(source))
  chmodSync(join(repository.root, "plain.ts"), 0o755)
  const { mode } = statSync(join(repository.root, "plain.ts"))
  const names = readdirSync(repository.root)
  expect(await repository.json("--no-tools", "--fix", "--only", "node-protocol")).toMatchObject({
    status: 0,
    findings: []
  })
  for (const [path, bytes] of Object.entries(savedAs(source.replace('"fs"', '"node:fs"'))))
    expect(readFileSync(join(repository.root, path)), path).toEqual(bytes)
  expect(statSync(join(repository.root, "plain.ts")).mode).toBe(mode)
  expect(readdirSync(repository.root)).toEqual(names)
})

it.skipIf(isWindows)("writes no fix through a symlink", async () => {
  const outside = new TestRepository(temporaryFolder()).write({ "a.ts": source })
  const repository = TestRepository.create(config).write({ "a.ts": source })
  repository.git("add", "a.ts")
  rmSync(join(repository.root, "a.ts"))
  symlinkSync(join(outside.root, "a.ts"), join(repository.root, "a.ts"))
  expect((await repository.bylaws(["--no-tools", "--staged", "--fix"])).stderr).toContain("behind a symbolic link")
  expect(readFileSync(join(outside.root, "a.ts"), "utf8")).toBe(source)
})

it("reads the config however it is saved", async () => {
  for (const save of Object.values(savings)) {
    const repository = TestRepository.create().write({
      ".github/bylaws.yml": save("# café\nrules:\n  no-console: error\n"),
      "a.ts": source
    })
    expect((await repository.json("--no-tools")).findings).toMatchObject([{ rule: "no-console" }])
  }
})

it("gives the same report under any git config", async () => {
  const repository = TestRepository.create({ ...config, "old é.ts": `${source}\n\n${source}` })
  repository.write({ "old é.ts": null, "new é.ts": `${source}\n\n${source}console.warn(2)\n` })
  const expected = await repository.json("--no-tools")
  expect(expected.findings).toHaveLength(1)
  const attributes = new TestRepository(temporaryFolder()).write({ attributes: "*.ts binary\n" })
  const settings = {
    "diff.noprefix": "true",
    "diff.renames": "false",
    "diff.context": "9",
    "diff.interHunkContext": "9",
    "diff.algorithm": "patience",
    "diff.external": "false",
    "diff.suppressBlankEmpty": "true",
    "color.ui": "always",
    "core.autocrlf": "true",
    "core.safecrlf": "true",
    "core.abbrev": "4",
    "core.attributesFile": join(attributes.root, "attributes"),
    "status.showUntrackedFiles": "no"
  }
  for (const [name, value] of Object.entries(settings)) repository.git("config", name, value)
  const env = { GIT_DIFF_OPTS: "--unified=9", GIT_EXTERNAL_DIFF: "false" }
  const { status, stdout } = await repository.bylaws(["--no-tools", "--format", "json"], { env })
  expect({ ...JSON.parse(stdout), status }).toEqual(expected)
})

it("names each file that it passes over, and reviews the rest", async () => {
  const repository = TestRepository.create({
    ...config,
    ".gitattributes": "made/** linguist-generated\nvendor/ours.ts -linguist-vendored\n",
    "lib/.gitattributes": "theirs.ts linguist-vendored=true\n"
  })
  repository.write({
    "a.png": Uint8Array.of(0x89, 0, 0, 1),
    "blob.ts": Uint8Array.of(1, 0, 0, 0, 0, 2),
    "broken.ts": "console.log(\n",
    "bundle.js": "console.log(1);".repeat(500),
    "env.ts": `// Generated by Tooling by running \`tooling types\`\n${source}`,
    "client.ts": `// Code generated by a tool. DO NOT EDIT.\n${source}`,
    "deep.ts": `console.log(${"[".repeat(20_000)}${"]".repeat(20_000)})`,
    "huge.ts": "console.log(1)\n".repeat(150_000),
    "large-object.ts": "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n",
    "lib/theirs.ts": source,
    "made/a.ts": source,
    "vendor/a.ts": source,
    "vendor/ours.ts": "console.log(1)\n"
  })
  repository.git("add", "-A")
  repository.git("update-index", "--add", "--cacheinfo", `160000,${repository.git("rev-parse", "HEAD")},module`)
  const { findings, skipped } = await repository.json("--no-tools", "--staged")
  expect(findings).toMatchObject([{ path: "vendor/ours.ts" }])
  expect(Object.fromEntries(skipped.map(({ path, reason }: any) => [path, reason]))).toEqual({
    "a.png": "binary",
    "blob.ts": "binary",
    "broken.ts": expect.stringContaining("syntax error"),
    "bundle.js": "minified",
    "env.ts": "generated",
    "client.ts": "generated",
    "deep.ts": expect.stringContaining("nested more deeply"),
    "huge.ts": "larger than the limit of 2 MiB",
    "large-object.ts": "Git LFS pointer",
    "lib/theirs.ts": "vendored",
    "made/a.ts": "generated",
    module: "submodule",
    "vendor/a.ts": "vendored"
  })
})

it("does not pass when a file's content is missing", async () => {
  const repository = TestRepository.create(config)
  repository.commit({ "a.ts": source })
  const blob = repository.git("rev-parse", "HEAD:a.ts")
  rmSync(join(repository.root, ".git/objects", blob.slice(0, 2), blob.slice(2)), { force: true })
  const audit = await repository.json("audit", "--no-tools", "--head", "HEAD")
  expect([audit.status, audit.checks.at(-1).status, audit.skipped[0].path]).toEqual([2, "errored", "a.ts"])
  expect((await repository.bylaws(["--no-tools", "--head", "HEAD", "--base", "HEAD^"])).status).toBe(2)
})
