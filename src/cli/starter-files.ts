import type { PackageManager } from "../domain/package-managers.ts"

export interface Project {
  /** Absent where there is no package.json, and so nothing to install. */
  readonly manager: PackageManager | undefined
  readonly hasLockfile: boolean
  /** package.json pins the manager's version in `packageManager`. */
  readonly isPinned: boolean
  /** The major version that an older lockfile needs. */
  readonly pnpmVersion?: number | undefined
  readonly nodeVersionFile: string | undefined
}

export const actionName = "bylaws-dev/bylaws"

/** A stored token would be within reach of every install script. */
const checkoutStep = "- uses: actions/checkout@v7\n  with:\n    persist-credentials: false"

const installSteps = ({
  hasLockfile,
  isPinned,
  manager,
  nodeVersionFile,
  pnpmVersion = 10
}: Project): Array<string> => {
  const node = [
    "- uses: actions/setup-node@v7\n  with:",
    nodeVersionFile ? `node-version-file: ${nodeVersionFile}` : "node-version: 24",
    // setup-node caches for npm when package.json names it, and then fails if there is no lockfile.
    ...(hasLockfile ? [] : ["package-manager-cache: false"])
  ].join("\n    ")
  const frozen = hasLockfile ? " --frozen-lockfile" : ""
  switch (manager) {
    case undefined:
      return []
    case "npm":
      return [node, `- run: npm ${hasLockfile ? "ci" : "install"}`]
    case "pnpm":
      return [
        `- uses: pnpm/action-setup@v6${isPinned ? "" : `\n  with:\n    version: ${pnpmVersion}`}`,
        node,
        `- run: pnpm install${frozen}`
      ]
    case "yarn":
      return isPinned ? ["- run: corepack enable", node, "- run: yarn install"] : [node, `- run: yarn install${frozen}`]
    case "bun":
      return ["- uses: oven-sh/setup-bun@v2", `- run: bun install${frozen}`]
  }
}

export const starterWorkflow = (project: Project): string => `name: Bylaws

on:
  pull_request:
    types: [opened, synchronize, reopened, edited, ready_for_review]
  merge_group:
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: bylaws-\${{ github.event.pull_request.number || github.ref }}

jobs:
  bylaws:
    runs-on: ubuntu-latest
    steps:
${[checkoutStep, ...installSteps(project), `- uses: ${actionName}@v1`].join("\n").replace(/^/gm, "      ")}
`

export const starterConfig: string = `# yaml-language-server: $schema=https://raw.githubusercontent.com/${actionName}/v1/bylaws.schema.json

# What is set here outranks the convention documents. \`bylaws rules\` shows what is in force.

# Files that no rule reads, such as "fixtures/**".
ignore: []

# Each is auto, off or a command.
tools:
  typecheck: auto
  lint: auto
  # Formatting differences are warnings. With this line they are errors.
  # format: auto

# Each is off, warning, error, or a map such as { severity: error, style: kebab, files: ["src/**"] }.
rules: {}
`
