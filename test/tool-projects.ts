import { readFileSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { expect } from "vitest"
import { type Files, projectRoot, TestRepository } from "./repository.ts"

export const manifest = (scripts: Record<string, string>, rest = {}) =>
  JSON.stringify({ type: "module", scripts, ...rest })

export const compilerOptions = { strict: true, noEmit: true, types: [], lib: ["es5"], skipLibCheck: true }

export const tsconfig = JSON.stringify({ compilerOptions, include: ["src"] })

export const eslintConfig = `export default [{ files: ["src/**/*.js"], rules: {
  "prefer-const": "error", "no-unused-vars": "error", "no-debugger": "error", eqeqeq: "warn" } }]\n`

export const config = (tools: object, rest = {}) => ({ ".github/bylaws.yml": JSON.stringify({ tools, ...rest }) })

/** A repository on a branch, with this project's tsc, ESLint and Prettier installed, or the packages in `from`. */
export const branchOf = (files: Files, { installed = true, from = projectRoot } = {}) => {
  const repository = TestRepository.create({ ".gitignore": "node_modules\n*.log\ndist\n", ...files })
  if (installed) symlinkSync(join(from, "node_modules"), join(repository.root, "node_modules"), "junction")
  repository.git("checkout", "-q", "-b", "work")
  return repository
}

export const linted = (script: string, files: Files = {}) =>
  branchOf({ "package.json": manifest({ lint: script }), "eslint.config.js": eslintConfig, ...files })

export const textOf = ({ root }: TestRepository, path: string) => readFileSync(join(root, path), "utf8")

/** No tool reports home or uses a remote cache. */
const offline = {
  DO_NOT_TRACK: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  NX_NO_CLOUD: "true",
  npm_config_manage_package_manager_versions: "false"
}

/** Runs the CLI, and gives the tools' findings, with each check under its name. */
export const review = async (repository: TestRepository, args: string[] = [], env: NodeJS.ProcessEnv = {}) => {
  const { status, stdout, stderr } = await repository.bylaws([...args, "--format", "json"], {
    env: { ...offline, ...env }
  })
  expect(stdout, stderr).not.toBe("")
  const { checks, findings: all } = JSON.parse(stdout)
  const findings = all.filter(({ rule }: any) => /^(?:typecheck|lint|format\/|run:)/.test(rule))
  const places = findings.map(({ line, path, rule }: any) => [rule, path, line].filter(Boolean).join(" "))
  return { ...Object.fromEntries(checks.map((check: any) => [check.name, check])), status, all, findings, places }
}
