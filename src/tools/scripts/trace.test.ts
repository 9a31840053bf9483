import { expect, it } from "vitest"
import { withMachineFormat } from "../machine-format.ts"
import { parsePackage } from "../packages.ts"
import { parseTaskLinks } from "../turbo-tasks.ts"
import { hazardOf } from "./hazards.ts"
import { traceCommand } from "./trace.ts"

const packageOf = (folder: string, name: string, scripts: object) =>
  parsePackage(folder, JSON.stringify({ name, scripts }))

const packages = [
  {
    ...packageOf("", "root", {
      clean: "eslint .",
      "do:fix": "eslint . --fix",
      hooked: "eslint .",
      posthooked: "prettier -w .",
      loop: "npm run loop"
    }),
    taskLinks: parseTaskLinks('{ // Tasks\n "$schema": "a//b", "tasks": { "verify": { "dependsOn": ["^tidy"], } } }')
  },
  packageOf("packages/a", "a", { lint: "biome check --write", tidy: "oxfmt" }),
  packageOf("packages/b", "b", { lint: "oxlint", verify: "tsc" })
]

const hazard = (command: string) => {
  const { calls, runners } = traceCommand(command, "", packages)
  return hazardOf([...calls, ...runners])
}

it.each([
  "CI=1 npx eslint . '--fix'",
  "tsc && npm run do:fix",
  "npm run clean -- --fix",
  "yarn clean --fix",
  "npm run hooked",
  "node --run do:fix",
  "run-p clean 'do:*'",
  "pnpm run '/^do:/'",
  'concurrently -n a,b "tsc" "npm:do:*"',
  "sh -c 'dprint fmt'",
  "pnpm -r lint",
  "pnpm --filter a run lint",
  "npm run lint -w packages/a",
  "npm --prefix packages/a run lint",
  "yarn workspace a lint",
  "yarn workspaces foreach -A run lint",
  "bun run --filter '*' lint",
  "(cd packages/a && bun lint)",
  "turbo lint",
  "turbo run verify",
  "nx run-many -t lint",
  "nx run a:lint",
  "git ls-files | xargs prettier -lw"
])("sees that `%s` rewrites files", (command) => expect(hazard(command)).toMatch(/^rewrites files/))

it.each(["tsc -w", "pnpm exec vue-tsc --noEmit --watch", "turbo watch clean"])("sees that `%s` watches", (command) =>
  expect(hazard(command)).toMatch(/^watches/)
)

it.each([
  "eslint . --fix-dry-run",
  "eslint . || echo try --fix",
  "tsc --watch false",
  "oxfmt --check . && prettier -c .",
  "pnpm -w run clean",
  "pnpm --filter b lint",
  "npm run lint -w b",
  "(cd packages/a) && npm run clean",
  "npm run loop"
])("lets `%s` run", (command) => expect(hazard(command)).toBeUndefined())

it.each([
  ["npm run clean", " -- --format json"],
  ["pnpm clean", " --format json"],
  ["tsc && npx oxlint src", " --format github"],
  ["biome ci", " --reporter=github --max-diagnostics=10000"],
  ["eslint . -f unix", ""],
  ["eslint . && prettier -c .", ""],
  ["eslint . > out.txt", ""],
  ["pnpm -r lint", ""]
])("asks `%s` for a machine format with %j", (command, suffix) =>
  expect(withMachineFormat(command, { folder: "", packages })).toBe(command + suffix)
)
