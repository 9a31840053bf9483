import type { PullRequest } from "../domain/pull-request.ts"

const updaters = "dependabot|renovate|greenkeeper|depfu|snyk|pyup|scala-steward|pre-commit-ci"
const updaterAccount = new RegExp(`^(?:app/)?(?:${updaters})(?:-bot|-preview)?(?:\\[bot\\])?$`, "i")
const updaterBranch = new RegExp(`^(?:${updaters})/|^snyk-(?:fix|upgrade)-`, "i")
const bump = /^(?:\w+(?:\([\w-]+\))?: )?(?:bump \S+ from v?\d\S* to v?\d|update dependency \S+ to |bump the \S+ group)/i
const scopedUpdate = /^\w+\(deps(?:-dev)?\): (?:bump|update|upgrade) /i

/** Coding agents are bots too, so being one is not enough. */
export const isDependencyUpdate = ({ author = "", branch = "", title = "" }: PullRequest): boolean =>
  updaterAccount.test(author) || updaterBranch.test(branch) || bump.test(title) || scopedUpdate.test(title)
