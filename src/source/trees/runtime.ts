// bylaws-disable-file no-node-imports -- the library takes its WebAssembly as bytes and paths, before any service exists
import type * as AstGrep from "@ast-grep/wasm"
import * as bindings from "@ast-grep/wasm/wasm_bg.js"
import { readFile } from "node:fs/promises"
import { basename, dirname, sep } from "node:path"
import { fileURLToPath } from "node:url"
import { Parser } from "web-tree-sitter"
import type { Grammar } from "./grammar.ts"
import { wasmFiles } from "./wasm-files.ts"

/** Beside the bundle or, when run from the source, in node_modules. */
const pathOf = (name: keyof typeof wasmFiles): string => {
  const folder = dirname(fileURLToPath(import.meta.url))
  const isSource = basename(folder) === "trees" && basename(dirname(folder)) === "source"
  return [folder, ...(isSource ? ["..", "..", "..", "node_modules", wasmFiles[name]] : [`${name}.wasm`])].join(sep)
}

export type Runtime = typeof AstGrep

/** The package's own entry imports its WebAssembly as a module, which Node 20 cannot do. */
const start = async (): Promise<Runtime> => {
  const [{ instance }] = await Promise.all([
    readFile(pathOf("ast-grep")).then((bytes) => WebAssembly.instantiate(bytes, { "./wasm_bg.js": bindings })),
    Parser.init({ locateFile: () => pathOf("tree-sitter") })
  ])
  bindings.__wbg_set_wasm(instance.exports)
  instance.exports.__wbindgen_start()
  await bindings.initializeTreeSitter()
  return bindings
}

let started: Promise<Runtime> | undefined
const registered = new Map<Grammar, Promise<void>>()

export const runtimeFor = async (grammar: Grammar): Promise<Runtime> => {
  const runtime = await (started ??= start())
  // A name may not hold `$` in these languages, so ast-grep needs another letter for its metavariables.
  const expando = grammar === "typescript" || grammar === "tsx" ? {} : { expandoChar: "µ" }
  const registering =
    registered.get(grammar) ??
    runtime.registerDynamicLanguage({ [grammar]: { libraryPath: pathOf(grammar), ...expando } })
  registered.set(grammar, registering)
  await registering
  return runtime
}
