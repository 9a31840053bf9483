import { isDependencyUpdate } from "../description/dependency-update.ts"
import type { Authorship, PullRequest } from "../domain/pull-request.ts"
import type { Note } from "../domain/report.ts"
import type { ActiveRule } from "../rules/active-rule.ts"
import { isFromReleaseBot } from "../rules/pull-request/release-bots.ts"
import type { Written } from "../rules/rule.ts"

/** The subject of the commit that `/bylaws fix` makes. */
export const fixCommitSubject = "style: apply the fixes from Bylaws"

const revert = /^(?:Revert "|Reapply "|revert(?:\([^()]*\))?: )/i
const mainBranch = /^(?:main|master|trunk|develop)$|^revert-\d+-/

/** What people wrote about a change. Merge commits, reverts and bots follow no team's conventions, and are left out. */
export const writtenOf = ({ branch, commits }: Authorship = {}, pullRequest: PullRequest = {}): Written => {
  const { title } = pullRequest
  const isFromBot = isDependencyUpdate({ branch, ...pullRequest }) || isFromReleaseBot({ branch, ...pullRequest })
  const isOwn = (text: string): boolean => !isFromBot && !revert.test(text)
  return {
    commit: commits
      ?.filter(
        ({ author, isMerge, message }) =>
          !isMerge &&
          isOwn(message) &&
          message.split("\n", 1)[0] !== fixCommitSubject &&
          !isDependencyUpdate({ author })
      )
      .map(({ id, message }) => ({ label: `commit ${id.slice(0, 7)}`, text: message.trim() })),
    branch:
      branch === undefined
        ? undefined
        : isOwn(branch) && !mainBranch.test(branch)
          ? [{ label: "the branch", text: branch }]
          : [],
    title: title === undefined ? undefined : isOwn(title) ? [{ label: "the title", text: title }] : []
  }
}

const unknown = {
  commit: "the commits are not known here",
  branch: "the branch is not known. Name it with --branch",
  title: "there is no pull request title. Give one with --title"
}

/** A rule that had nothing to read has not passed, and the report says so. */
export const unjudgedNotesOf = (rules: ReadonlyArray<ActiveRule>, written: Written, isCutShort = false): Array<Note> =>
  rules.flatMap(({ rule: { id, judges } }) => {
    const why =
      judges &&
      (!written[judges] ? unknown[judges] : judges === "commit" && isCutShort && "GitHub lists only 250 commits")
    return why
      ? [
          {
            kind: "not-checked",
            rule: id,
            message: `\`${id}\` was not checked${written[judges] ? " in full" : ""}: ${why}.`
          }
        ]
      : []
  })
