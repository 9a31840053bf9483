import { configDefaults, defineConfig } from "vitest/config"

/** These take minutes and need tools of their own, so `npm run test:toolchains` runs them. */
const toolchains = "test/toolchains/*.test.ts"

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === "toolchains" ? [toolchains] : ["src/**/*.test.ts", "test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, ...(mode === "toolchains" ? [] : [toolchains])],
    globalSetup: ["test/setup.ts"],
    // The default leaves a core idle, which is half of a small runner.
    maxWorkers: "100%",
    ...(mode === "toolchains" && { maxConcurrency: 2 }),
    testTimeout: mode === "toolchains" ? 300_000 : 120_000,
    hookTimeout: 120_000
  }
}))
