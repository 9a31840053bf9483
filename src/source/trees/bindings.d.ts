declare module "@ast-grep/wasm/wasm_bg.js" {
  export * from "@ast-grep/wasm"
  export function __wbg_set_wasm(exports: unknown): void
}

declare module "web-tree-sitter" {
  export const Parser: { init(options: { readonly locateFile: () => string }): Promise<void> }
}

/** Node has it, but only the DOM library declares it. */
declare const WebAssembly: {
  instantiate(
    bytes: Uint8Array,
    imports: object
  ): Promise<{ readonly instance: { readonly exports: { __wbindgen_start(): void } } }>
}
