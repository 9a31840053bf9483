// bylaws-disable-file no-node-imports -- it runs before Effect is loaded
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { homedir } from "node:os"
import { isAbsolute, join } from "node:path"
import { setFlagsFromString } from "node:v8"
import { Script } from "node:vm"
import { crc32 } from "node:zlib"

/** The cache only saves time, so a home that is missing or read-only is no error. */
const orNothing = <A>(attempt: () => A): A | undefined => {
  try {
    return attempt()
  } catch {
    return undefined
  }
}

const cacheFolderOf = (build: string): string | undefined => {
  const { LOCALAPPDATA, NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME } = process.env
  if (NODE_DISABLE_COMPILE_CACHE) return undefined
  // A relative path would lead into the repository, whose files must never run as bytecode.
  const caches = [XDG_CACHE_HOME, LOCALAPPDATA].find((folder) => isAbsolute(folder ?? "")) ?? join(homedir(), ".cache")
  return isAbsolute(caches) ? join(caches, "bylaws", `${build}-${process.version}-${process.arch}`) : undefined
}

/** V8 checks only the header of its bytecode, and crashes on damage further in. So each file ends with a checksum. */
const checksumOf = (bytecode: Buffer): Buffer => Buffer.from(Uint32Array.of(crc32(bytecode)).buffer)

const readBytecode = (file: string): Buffer | undefined => {
  const stored = readFileSync(file)
  const bytecode = stored.subarray(0, -Uint32Array.BYTES_PER_ELEMENT)
  return checksumOf(bytecode).equals(stored.subarray(bytecode.length)) ? bytecode : undefined
}

const save = (folder: string, scripts: ReadonlyMap<string, Script>): void => {
  mkdirSync(folder, { recursive: true, mode: 0o700 })
  for (const [name, script] of scripts) {
    const draft = join(folder, `${name}.${process.pid}`)
    const bytecode = script.createCachedData()
    writeFileSync(draft, Buffer.concat([bytecode, checksumOf(bytecode)]))
    renameSync(draft, join(folder, `${name}.cache`))
  }
}

/** Later versions may not know the flags, and would say so on standard error. */
const lastNodeTried = 24

/** Node's own modules are loaded first, because their cached bytecode holds only under the default flags. */
const tuneV8 = (requireBuiltIn: NodeJS.Require): void => {
  if (Number.parseInt(process.versions.node) > lastNodeTried) return
  for (const name of ["node:child_process", "node:crypto", "node:tty"]) requireBuiltIn(name)
  // Hundreds of large patterns each run a few times, so V8 spends longer optimising them than it saves.
  setFlagsFromString("--no-regexp-optimization")
  setFlagsFromString("--regexp-tier-up-ticks=100")
  // Optimising the parser's WebAssembly takes longer than a whole check runs it. A long audit still gets there.
  setFlagsFromString("--wasm-tiering-budget=200000000")
  // A long audit makes much garbage and keeps little, and V8 would let the heap grow fourfold between collections.
  setFlagsFromString("--heap-growing-percent=100")
}

/**
 * Loads the bundle in `folder` with the bytecode that V8 made on an earlier run, which spares a third of a small
 * check. Node has this built in only from version 22. `build` is a hash of the bundle.
 */
export const loadBundle = (folder: string, build: string): unknown => {
  const cache = orNothing(() => cacheFolderOf(build))
  const requireBuiltIn = createRequire(join(folder, "index.js"))
  tuneV8(requireBuiltIn)
  const scripts = new Map<string, Script>()
  let isCold = false

  const load = (name: string): unknown => {
    if (!name.startsWith("./")) return requireBuiltIn(name)
    const filename = join(folder, name)
    const cachedData = cache === undefined ? undefined : orNothing(() => readBytecode(join(cache, `${name}.cache`)))
    const script = new Script(
      `(function(module,exports,require,__filename,__dirname){${readFileSync(filename, "utf8")}\n})`,
      { filename, cachedData }
    )
    scripts.set(name, script)
    isCold ||= script.cachedDataRejected !== false
    const module = { exports: {} }
    script.runInThisContext()(module, module.exports, load, filename, folder)
    return module.exports
  }

  // A run that reaches a new chunk has also compiled more of the others, so all are saved again.
  process.on("exit", () => {
    if (cache !== undefined && isCold) orNothing(() => save(cache, scripts))
  })
  return load("./index.js")
}
