import { readdirSync, readFileSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { type Files, projectRoot, TestRepository } from "../test/repository.ts"

const folder = join(projectRoot, "node_modules/effect/src")

/** The sources that the effect package ships. */
export const sources: Record<string, string> = Object.fromEntries(
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => [`src/${name.replaceAll("\\", "/")}`, readFileSync(join(folder, name), "utf8")])
)

const addition = `
// Changed to accept any input instead of a string
export const describeInput = (input: any): string => {
  console.log(input)
  return input.name!
}
`

/** Twenty files spread evenly over the sources. Each breaks all four rules, so none is spared its parse or its base. */
export const change: Record<string, string> = Object.fromEntries(
  Array.from(
    { length: 20 },
    (_, index) => Object.entries(sources)[Math.floor((index * Object.keys(sources).length) / 20)]!
  ).map(([path, text]) => [path, text + addition])
)

export const fourRules = ["no-console", "no-any", "no-non-null-assertion", "no-change-comments"]

export const twins = {
  "no-console": "no-console",
  "no-any": "@typescript-eslint/no-explicit-any",
  "no-non-null-assertion": "@typescript-eslint/no-non-null-assertion"
}

export const configOf = (ids: Iterable<string>) => `rules:\n${[...ids].map((id) => `  ${id}: error\n`).join("")}`

const matchers = [
  ...["setInterval($$$)", "JSON.parse($A)", "$A.forEach($$$)", "new Date()", "process.exit($$$)"].map((pattern) => ({
    pattern
  })),
  ...["console.log($$$)", "$A.innerHTML = $B", "Math.random()", "fetch($$$)"].map((pattern) => ({ pattern })),
  ...["TSEnumDeclaration", "ForInStatement", "VariableDeclaration[kind='var']", "TSNonNullExpression"].map(
    (selector) => ({ selector })
  ),
  ...["eval", "require", "alert"].map((name) => ({ selector: `CallExpression[callee.name="${name}"]` })),
  { selector: "ClassDeclaration > ClassBody > PropertyDefinition[key.name='instance']" },
  ...[
    "\\bhttp://\\S+",
    "@ts-nocheck",
    "\\bFIXME\\b",
    "sk_live_\\w+",
    'from "\\.\\./\\.\\./\\.\\./',
    "\\bdebugger;"
  ].map((regex) => ({ regex })),
  ...[[".env"], ["*.log"], ["src/**/*.js"]].map((path) => ({ path })),
  { path: ["*.ts"], required: true, files: ["src/**"] },
  { removes: "\\bit\\(" },
  { commit: "\\AWIP" },
  { branch: "\\Atemp/" }
]

/** The mix of a taught repository. One pattern and one selector match in every changed file. */
export const customRules = `custom: ${JSON.stringify(matchers.map((matcher, index) => ({ id: `own-${index}`, message: "No.", ...matcher })))}\n`

const nearestRules = {
  ...Object.fromEntries(Object.values(twins).map((rule) => [rule, "error"])),
  "no-warning-comments": [
    "error",
    { terms: ["changed to", "previously", "no longer", "now uses"], location: "anywhere" }
  ]
}

export const project: Files = {
  ".gitignore": "node_modules\n",
  ".github/bylaws.yml": configOf(fourRules),
  "dangerfile.js": "",
  "package.json": JSON.stringify({ private: true, scripts: { typecheck: "tsc", lint: "eslint src" } }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: "ES2022",
      module: "ESNext",
      moduleResolution: "Bundler",
      types: ["node"]
    },
    include: ["src"]
  }),
  "eslint.config.mjs": `import typescript from "typescript-eslint"
export default [{
  files: ["**/*.ts"],
  languageOptions: { parser: typescript.parser },
  plugins: { "@typescript-eslint": typescript.plugin },
  linterOptions: { reportUnusedDisableDirectives: "off" },
  rules: ${JSON.stringify(nearestRules)}
}]
`
}

/** A packed repository whose branch holds the change, with this project's node_modules as its own. */
export const repositoryWith = (files: Files) => {
  const repository = TestRepository.create()
  repository.git("config", "gc.auto", "0")
  repository.commit({ ...project, ...sources, ...files })
  repository.git("switch", "-qc", "work")
  repository.commit(change)
  repository.git("gc", "-q")
  symlinkSync(join(projectRoot, "node_modules"), join(repository.root, "node_modules"), "junction")
  return repository
}

/** Each copy differs, so that git stores and reads them all. */
export const moreCopies = (count: number): Files =>
  Object.fromEntries(
    Array.from({ length: count }, (_, copy) =>
      Object.entries(sources).map(([path, text]) => [`copy-${copy}/${path}`, `${text}// ${copy}\n`])
    ).flat()
  )

export const smallFiles = (count: number): Files =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `packages/p${index % 100}/src/m${index % 1000}/file-${index}.ts`,
      `export const value = ${index}\n`
    ])
  )
