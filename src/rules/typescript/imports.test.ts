import { testRule } from "../../../test/rule-tester.ts"
import { esmOnly } from "./esm-only.ts"
import { importExtension } from "./import-extension.ts"
import { noDynamicImport } from "./no-dynamic-import.ts"
import { noNodeImports } from "./no-node-imports.ts"
import { nodeProtocol } from "./node-protocol.ts"
import { restrictedImports } from "./restricted-imports.ts"

const files = Object.fromEntries(
  `a.ts view.tsx esm.mts old.js data.json theme.css shapes.d.ts dir/index.ts index.ts twin.ts twin.js user.service.ts
  button.tsx button.ios.tsx pkg/index.ts pkg/package.json`
    .split(/\s+/)
    .map((name) => [`src/${name}`, ""])
)
const importing = (specifier: string, style = "ts") => ({ code: `import "${specifier}"`, files, options: { style } })
const respelled = (from: string, to: string, style = "ts") => ({ ...importing(from, style), fixed: `import "${to}"` })

const under = <A>(example: A, configs: Record<string, object>) => ({
  ...example,
  files: {
    ...files,
    ...Object.fromEntries(Object.entries(configs).map(([path, json]) => [path, JSON.stringify(json)]))
  }
})
const allowing = { compilerOptions: { allowImportingTsExtensions: true } }

testRule(importExtension, {
  valid: [
    ...["./old.js", "./twin.js", "./data.json", "./data", "./theme.css", "./a?raw", "./shapes", "./shapes.js"].map(
      (one) => importing(one)
    ),
    ...["./missing.js", "../../outside", "a.js", "./button", "./pkg"].map((one) => importing(one)),
    ...["./old.js", "./esm.mjs", "./twin.ts", "./dir"].map((one) => importing(one, "none")),
    importing("./view.jsx", "js"),
    { ...importing("./a.ts", "js"), path: "src/run.mjs" },
    { code: 'const text = "./a.js"; require("./a")', files }
  ],
  invalid: [
    respelled("./a", "./a.ts"),
    under({ ...importing("./a"), message: "allowImportingTsExtensions" }, { "tsconfig.json": {} }),
    under(importing("./a"), { "tsconfig.json": allowing, "src/tsconfig.json": { extends: "@shop/tsconfig" } }),
    under(importing("./a.js", "none"), { "tsconfig.json": { compilerOptions: { module: "NodeNext" } } }),
    under(respelled("./a", "./a.ts"), {
      "tsconfig.json": { extends: "./tsconfig.base" },
      "tsconfig.base.json": allowing
    }),
    under(respelled("./a", "./a.ts"), {
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }] },
      "tsconfig.app.json": { ...allowing, include: ["src/**/*"] },
      "tsconfig.node.json": { include: ["vite.config.ts"] }
    }),
    respelled("./view.js", "./view.tsx"),
    respelled("./esm.mjs", "./esm.mts"),
    respelled("./old", "./old.js"),
    respelled("./dir/", "./dir/index.ts"),
    respelled(".", "./index.ts"),
    respelled("./user.service", "./user.service.ts"),
    respelled("./view.tsx", "./view.js", "js"),
    respelled("./esm.mts", "./esm.mjs", "js"),
    respelled("./shapes", "./shapes.js", "js"),
    respelled("./dir/index.js", "./dir/index", "none"),
    importing("./twin"),
    importing("./twin.ts", "js"),
    {
      code: "export * from './a'\ntype A = import('./a').A\nimport(`./a`)",
      files,
      count: 3,
      fixed: "export * from './a.ts'\ntype A = import('./a.ts').A\nimport(`./a.ts`)"
    }
  ]
})

testRule(noNodeImports, {
  valid: [
    'import { type Stats } from "fs"',
    'import extra from "fs-extra"; import t from "test"',
    'const load = (require) => require("fs")',
    'import { NodeHttpServer } from "@effect/platform-node"\nimport { createServer } from "node:http"',
    { code: 'import "node:test"; import "node:assert/strict"', path: "src/a.test.ts" },
    { code: 'import "node:path"', path: "vite.config.ts" },
    { code: 'import "node:fs/promises"', options: { allow: ["node:fs"] } }
  ],
  invalid: [
    'export { join } from "path/posix"',
    'import fs = require("fs")',
    'await import("node:sqlite")',
    { code: 'import "node:fs"', path: "src/database.config.ts" },
    { code: 'import { createRequire } from "module"\nconst require = createRequire(url)\nrequire("os")', count: 2 },
    { code: 'import {\n  Stats\n} from "fs"', base: { "src/example.ts": 'import {\n  type Stats\n} from "fs"' } }
  ]
})

testRule(nodeProtocol, {
  valid: [
    { code: 'import "constants"', files: { "tsconfig.json": '{ "baseUrl": "src" }', "src/constants.ts": "" } },
    { code: 'import "util"', files: { "tsconfig.json": '{ "paths": { "util": ["./lib/util.ts"] } }' } },
    'import "punycode/"'
  ],
  invalid: [{ code: "import 'os'", files: { "package.json": "{" }, fixed: "import 'node:os'" }]
})

const banning = (specifier: string, ...modules: Array<string>) => ({
  code: `import "${specifier}"`,
  path: "src/ui/list.ts",
  files: { "src/db/pool.ts": "" },
  options: { modules }
})

testRule(restrictedImports, {
  valid: [
    banning("./lodash", "lodash"),
    banning("other/lodash", "lodash*"),
    banning("./row.ts", "src/ui/**"),
    banning("./row.ts", "../*"),
    banning("react", "node:*"),
    banning("@acme/ui", "@acme/*", "!@acme/ui")
  ],
  invalid: [
    banning("node:fs/promises", "fs"),
    banning("fs", "node:fs"),
    banning("@acme/db/pool", "@acme/*"),
    banning("../../shared/a.ts", "../*"),
    banning("../db/pool.js", "src/db/pool.ts"),
    banning("@/db/pool", "src/db"),
    banning("effect", "effect", "!effect/*")
  ]
})

testRule(esmOnly, {
  valid: [
    'const require = createRequire(url)\nrequire("./a.json")',
    "const wrap = (module, exports) => { module.exports = exports.a = 1 }",
    'if (typeof module === "object") module.exports = api',
    'const logo = require("./logo.png")',
    { code: "module.exports = {}", path: "babel.config.js" }
  ],
  invalid: [
    "exports.start = start",
    "export = start",
    'import a = require("a")',
    'const { join } = require("path")',
    'const { parse } = require("yaml")\nexport {}',
    'let { join } = require("path")\nexport {}',
    'const { sep = "/" } = require("path")\nexport {}',
    { code: "const { join: j } = require('path');\nexport {}", fixed: "import { join as j } from 'path';\nexport {}" }
  ]
})

testRule(noDynamicImport, {
  valid: [
    "import(`./locales/${name}.ts`)",
    'React.lazy(() => wait().then(() => import("./a.tsx")))',
    'vi.resetModules()\nawait import("./a.ts")',
    'let a: import("a").A',
    { code: 'import("./main.mjs")', path: "bin/run.cjs" },
    'Effect.tryPromise({ try: () => import("sharp"), catch: toMissing })',
    'serve(() => import("./shell.html"))',
    'try { await import("sharp") } catch {}'
  ],
  invalid: [
    '// vi.mock("a")\nawait import("a")',
    "items.map(() => import(`a`))",
    'try { await import("./a.ts") } catch {}'
  ]
})
