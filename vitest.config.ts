import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: ["test/setup.ts"],
    // The default leaves a core idle, which is half of a small runner.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000
  }
})
