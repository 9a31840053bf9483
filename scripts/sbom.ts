import { readFileSync } from "node:fs"

interface Locked {
  readonly name?: string
  readonly version: string
  readonly license?: string
  readonly integrity?: string
}

const purlOf = (name: string, version: string): string => `pkg:npm/${name.replace("@", "%40")}@${version}`

const componentOf = (name: string, { integrity = "", license, version }: Locked) => ({
  type: "library",
  "bom-ref": purlOf(name, version),
  name,
  version,
  purl: purlOf(name, version),
  licenses: license === undefined ? undefined : [{ expression: license }],
  hashes: integrity.startsWith("sha512-")
    ? [{ alg: "SHA-512", content: Buffer.from(integrity.slice("sha512-".length), "base64").toString("hex") }]
    : undefined
})

/**
 * A CycloneDX list of the packages that hold these files of node_modules. They are all development dependencies, so
 * `npm sbom` cannot tell them from the build tools. It has no date or serial number, so that a rebuild changes nothing.
 */
export const sbomOf = (files: ReadonlyArray<string>): string => {
  const lock: { name: string; packages: Record<string, Locked> } = JSON.parse(readFileSync("package-lock.json", "utf8"))
  const componentAt = (folder: string) => {
    const locked = lock.packages[folder]
    if (!locked) throw new Error(`package-lock.json does not list ${folder || "the project"}. Run npm ci.`)
    return componentOf(locked.name ?? folder.split("node_modules/").at(-1) ?? "", locked)
  }
  const folders = files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
  const byPurl = new Map([...new Set(folders)].map(componentAt).map((component) => [component.purl, component]))
  const purls = [...byPurl.keys()].sort()
  const project = { ...componentAt(""), type: "application" }
  const sbom = {
    bomFormat: "CycloneDX",
    specVersion: "1.5",
    version: 1,
    metadata: { component: project },
    components: purls.map((purl) => byPurl.get(purl)),
    dependencies: [{ ref: project.purl, dependsOn: purls }]
  }
  return `${JSON.stringify(sbom, undefined, 2)}\n`
}
