import ncc from "@vercel/ncc"
import { transform } from "esbuild"
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"

const folder = process.argv[2] ?? "dist"

const { assets, code } = await ncc(resolve("src/start.ts"), {
  cache: false,
  quiet: true,
  transpileOnly: true,
  license: "licenses.txt",
  target: "es2022"
})

const files = new Map<string, string>([
  ["index.js", code],
  ...Object.entries<{ source: string | Buffer }>(assets).map(([name, { source }]) => [name, source.toString()] as const)
])

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })
for (const [name, source] of files) {
  // ncc leaves lazy chunks unminified, and keeps dead code.
  const text = name.endsWith(".js")
    ? (await transform(source, { minify: true, format: "esm", target: "node20", legalComments: "none" })).code
    : source
  writeFileSync(join(folder, name), text.replaceAll("\r\n", "\n"))
}
for (const entry of ["cli", "action"]) {
  writeFileSync(
    join(folder, `${entry}.js`),
    `#!/usr/bin/env node\nimport { start } from "./index.js"\nawait start("${entry}")\n`,
    { mode: 0o755 }
  )
}
