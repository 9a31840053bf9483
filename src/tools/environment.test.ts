import { expect, it } from "vitest"
import { toolEnvironment } from "./environment.ts"
import { withoutBash } from "./shell.ts"

it("passes opt-outs and package managers' settings, but no credential", () => {
  const kept = {
    NEXT_TELEMETRY_DISABLED: "1",
    npm_config_cache: "/cache",
    YARN_CACHE_FOLDER: "/yarn",
    COREPACK_ENABLE_STRICT: "0"
  }
  const withheld = {
    npm_config__auth: "made-up",
    YARN_NPM_AUTH_TOKEN: "made-up",
    COREPACK_NPM_REGISTRY: "https://name:made-up@localhost",
    npm_config_local_prefix: "/checkout",
    TURBO_TOKEN: "made-up"
  }
  const environment = toolEnvironment({ ...kept, ...withheld }, { path: "/bin", passed: [], configs: "" })
  expect(environment).toMatchObject(kept)
  expect(Object.keys(withheld).filter((name) => name in environment)).toEqual([])
})

it("does not pass the job's token under another name", () => {
  const parent = { GITHUB_TOKEN: "made-up-token", COPY: "made-up-token" }
  expect(toolEnvironment(parent, { path: "", passed: ["COPY"], configs: "" })).not.toHaveProperty("COPY")
})

it("has cmd run every line, and stop at the first that fails", () => {
  expect(withoutBash("tsc\r\n\r\n# lint\r\neslint \\\n  src &&\n  knip\n", true).replace(/ +/g, " ")).toBe(
    "tsc && eslint src && knip"
  )
  expect(withoutBash("tsc\neslint", false)).toBe("set -e\ntsc\neslint")
})
