import type { PullRequest } from "../../domain/pull-request.ts"

/** Changesets and release-please write the title and description anew on each run, so nobody can mend them. */
export const isFromReleaseBot = ({ branch = "" }: PullRequest): boolean =>
  /^(?:changeset-release\/|release-please--)/.test(branch)
