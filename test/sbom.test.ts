import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import { dist, projectRoot } from "./repository.ts"

it("lists each package whose licence the bundle carries, at a version that is locked", () => {
  const { components } = JSON.parse(readFileSync(join(dist, "sbom.cdx.json"), "utf8"))
  const { packages } = JSON.parse(readFileSync(join(projectRoot, "package-lock.json"), "utf8"))
  const locked = Object.entries<any>(packages).map(([folder, { version }]) => [
    folder.split("node_modules/").at(-1),
    version
  ])
  const licences = readFileSync(join(dist, "licenses.txt"), "utf8").split("\n")
  const licensed = licences.filter(
    (line, index) => !licences[index - 1] && locked.some(([name]) => name && name === line)
  )

  expect(licensed).toContain("effect")
  expect(new Set(components.map(({ name }: any) => name))).toEqual(new Set(licensed))
  for (const { hashes, name, version } of components) {
    expect(locked).toContainEqual([name, version])
    expect(hashes).toEqual([{ alg: "SHA-512", content: expect.stringMatching(/^[0-9a-f]{128}$/) }])
  }
})
