import ncc from "@vercel/ncc"
import { buildSync } from "esbuild"
import { createHash } from "node:crypto"
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { minifySync } from "oxc-minify"
import { sbomOf } from "./sbom.ts"
import { wasmFiles } from "../src/source/trees/wasm-files.ts"

const folder = process.argv[2] ?? "dist"

// CommonJS, because V8's bytecode can be cached only for scripts.
const { assets, code, stats } = await ncc(resolve("src/start.ts"), {
  cache: false,
  esm: false,
  quiet: true,
  transpileOnly: true,
  license: "licenses.txt",
  target: "es2022"
}).catch(({ message }: Error) => {
  // Uncaught, it would come with ncc's own source as the line at fault.
  console.error(message)
  process.exit(1)
})

/** ncc leaves lazy chunks unminified and keeps dead code, inside functions where esbuild would not remove it. */
const minified = (name: string, source: string): string => {
  const { code, errors } = minifySync(name, source, { compress: { target: "es2022" } })
  if (errors.length > 0) throw new Error(`${name}: ${errors[0]?.message}`)
  return code
}

/** Only its WebAssembly is copied, so ncc does not see its licence. */
const grammars = "@vscode/tree-sitter-wasm"

const contentOf = (name: string, source: string | Buffer): string => {
  const text = source.toString().replaceAll("\r\n", "\n")
  if (name === "licenses.txt")
    return `${text}\n\n${grammars}\nMIT\n${readFileSync(`node_modules/${grammars}/LICENSE`, "utf8").replaceAll("\r\n", "\n")}`
  return name.endsWith(".js") ? minified(name, text) : text
}

const files = new Map(
  Object.entries<{ source: string | Buffer }>({ ...assets, "index.js": { source: code } })
    // ncc damages binary files, so the WebAssembly is copied below.
    .filter(([name]) => !name.endsWith(".wasm"))
    .map(([name, { source }]) => [name, contentOf(name, source)] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1))
)
const build = createHash("sha256")
  .update([...files].join())
  .digest("hex")
  .slice(0, 16)

interface WebpackModule {
  readonly resource?: string
  /** Those that webpack has joined into this one. */
  readonly modules?: ReadonlyArray<WebpackModule>
}

/** The source files that ended up in a chunk, from the project's root. */
const bundledFiles = (): Array<string> => {
  const { chunkGraph, chunks } = stats.compilation
  return [...chunks]
    .flatMap((chunk): Array<WebpackModule> => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? [module])
    .flatMap(({ resource }) => resource?.replaceAll("\\", "/").match(/node_modules\/.*/) ?? [])
}

const launcher = buildSync({
  stdin: {
    contents: `import { loadBundle } from "./src/launch.ts"\nloadBundle(__dirname, "${build}").start("cli")`,
    resolveDir: "."
  },
  bundle: true,
  format: "cjs",
  platform: "node",
  minify: true,
  write: false
})

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })
for (const [name, text] of files) writeFileSync(join(folder, name), text)
for (const [name, path] of Object.entries(wasmFiles))
  writeFileSync(join(folder, `${name}.wasm`), readFileSync(join("node_modules", path)))
writeFileSync(
  join(folder, "sbom.cdx.json"),
  sbomOf([...bundledFiles(), ...Object.values(wasmFiles).map((path) => `node_modules/${path}`)])
)
writeFileSync(join(folder, "package.json"), '{ "type": "commonjs" }\n')
writeFileSync(join(folder, "cli.js"), `#!/usr/bin/env node\n${launcher.outputFiles[0]?.text}`, { mode: 0o755 })
// A runner is new each time, so the action has no use for a cache.
writeFileSync(join(folder, "action.js"), 'require("./index.js").start("action")\n')
