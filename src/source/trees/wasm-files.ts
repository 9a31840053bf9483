const grammars = "@vscode/tree-sitter-wasm/wasm"

/** Where each file of WebAssembly comes from. The bundler copies it into dist/, as its name here with `.wasm`. */
export const wasmFiles = {
  "ast-grep": "@ast-grep/wasm/wasm_bg.wasm",
  "tree-sitter": "web-tree-sitter/web-tree-sitter.wasm",
  typescript: `${grammars}/tree-sitter-typescript.wasm`,
  tsx: `${grammars}/tree-sitter-tsx.wasm`,
  python: `${grammars}/tree-sitter-python.wasm`,
  go: `${grammars}/tree-sitter-go.wasm`,
  rust: `${grammars}/tree-sitter-rust.wasm`
} as const
