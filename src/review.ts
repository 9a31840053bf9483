import * as Effect from "effect/Effect"
import type { Change, ObjectId } from "./domain/change.ts"
import type { ConfigError, GitError, InputError } from "./domain/errors.ts"
import { identify } from "./domain/identity.ts"
import type { Authorship, PullRequest } from "./domain/pull-request.ts"
import type { Report, Shard } from "./domain/report.ts"
import { isInShard } from "./domain/shard.ts"
import { newInBoth } from "./engine/merge-parents.ts"
import { descriptionCheckOf, ruleNotesOf, rulesCheckOf } from "./engine/rule-checks.ts"
import { type RulesJob, runRules } from "./engine/run-rules.ts"
import { judgesFiles, skipReasonOf } from "./engine/skipped-pull-requests.ts"
import { unjudgedNotesOf, writtenOf } from "./engine/written.ts"
import { filesToAudit, isSelected } from "./git/audit-files.ts"
import { readChange } from "./git/change.ts"
import type { Workspace } from "./git/layer.ts"
import { withPushedFiles } from "./git/pushed-files.ts"
import { baseTreeOf, mergedTreeOf, readTree, type Tree } from "./git/tree.ts"
import { activeRulesOf, type ConfigChoice, type LoadedPolicy, loadPolicy, unreadNotesOf } from "./policy/load-policy.ts"
import { loadPolicyPair, newerPolicyNotesOf, type PolicyPair, type PolicySides } from "./policy/policy-pair.ts"
import { checkAgainstPractice } from "./policy/practice/check-findings.ts"
import type { PracticeCache } from "./policy/practice/measure.ts"
import type { PastOf } from "./policy/practice/past-changes.ts"
import type { ActiveRule } from "./rules/active-rule.ts"
import { matchesAny } from "./source/globs.ts"
import { runOrSkipTools, type ToolsRequest } from "./tools/request.ts"

export interface ChangeTarget {
  readonly change: Change
  readonly pullRequest?: PullRequest | undefined
  /** Read only if a rule judges the branch or the commits. */
  readonly authorship?: Effect.Effect<Authorship, GitError, Workspace> | undefined
  /** Whose config and documents judge the change; the head's unless given. */
  readonly policy?: "head" | "base" | undefined
  /** The base branch's latest commit, which may have a newer config and documents than the change's base. */
  readonly baseTip?: ObjectId | undefined
  /** The commit whose last commits show how the team works; the change's base unless given. */
  readonly pastOf?: PastOf | undefined
  /** Where the change is a merge, its parents besides the base. What they bring is not new. */
  readonly otherParents?: ReadonlyArray<ObjectId> | undefined
}

export interface AuditTarget {
  readonly head: ObjectId
  /** Files, folders or globs; none means the whole tree. */
  readonly paths: ReadonlyArray<string>
  readonly shard?: Shard | undefined
  /** Narrows a snapshot of the working tree to the files that git tracks. */
  readonly tracked?: ReadonlySet<string> | undefined
}

export interface ReviewRequest {
  readonly target: ChangeTarget | AuditTarget
  readonly config?: ConfigChoice | undefined
  readonly only?: ReadonlyArray<string> | undefined
  /** A policy that judges several changes, in place of each one's own, with what those reviews can share. */
  readonly fixed?: {
    readonly policy: LoadedPolicy
    readonly rules: ReadonlyArray<ActiveRule>
    readonly cache: PracticeCache
  }
  readonly tools: ToolsRequest
  readonly onProgress?: RulesJob["onProgress"]
}

type Review = (request: ReviewRequest) => Effect.Effect<Report, ConfigError | GitError | InputError, Workspace>

const policySidesOf = Effect.fnUntraced(function* (
  change: Change,
  base: Tree,
  head: Tree,
  baseTip: ObjectId | undefined
) {
  if (baseTip === undefined || baseTip === change.base) return { tip: base, base, head } satisfies PolicySides
  const tip = yield* readTree(baseTip)
  const merged = yield* mergedTreeOf(tip, change)
  return { tip, base: yield* baseTreeOf(merged, change), head: merged } satisfies PolicySides
})

const reviewAgainstBase: Review = Effect.fn("review")(function* ({ config, fixed, only, onProgress, target, tools }) {
  const {
    authorship,
    baseTip,
    change,
    pastOf,
    policy: judge = "head",
    pullRequest: given
  }: Partial<ChangeTarget> = "change" in target ? target : {}
  const { paths = [], shard, tracked }: Partial<AuditTarget> = "change" in target ? {} : target
  const headId = "change" in target ? target.change.head : target.head
  const head = yield* readTree(headId)
  const base = change && (yield* baseTreeOf(head, change))
  const files = change?.files ?? (yield* filesToAudit(head, paths, tracked))

  const sides = change && base && (yield* policySidesOf(change, base, head, baseTip))
  const { inForce, policies }: PolicyPair = fixed
    ? { inForce: fixed.policy }
    : change && sides
      ? yield* loadPolicyPair(change, sides, judge, config)
      : { inForce: yield* loadPolicy(head, config) }
  const { ignore, tools: settings } = inForce.policy
  const chosen = fixed?.rules ?? (yield* activeRulesOf(inForce, only))
  const skipReason = skipReasonOf(inForce.policy, given)
  const rules = skipReason === undefined ? chosen : chosen.filter(judgesFiles)
  const unchosen = only
    ? (yield* activeRulesOf(inForce)).filter(({ rule }) => !chosen.some((one) => one.rule === rule))
    : []

  const judgesAuthorship = rules.some(({ rule }) => rule.judges === "commit" || rule.judges === "branch")
  const origin = authorship && judgesAuthorship ? yield* authorship : undefined
  const comparesFacts = rules.some(({ rule }) => rule.id === "description-current")
  const pullRequest = comparesFacts ? yield* withPushedFiles(given, change) : given
  const written = writtenOf(origin, pullRequest)

  const owns = (path: string): boolean => !shard || isInShard(shard, path)
  const wants = (path: string): boolean => isSelected(paths, path) && !matchesAny(ignore, path)
  const [toolResult, found] = yield* Effect.all(
    [
      runOrSkipTools(owns("") ? tools : { skip: "runs in the first shard" }, {
        settings,
        head: headId,
        tree: head,
        change,
        wants
      }),
      runRules({
        ...{ rules, files, head, base, ignore, owns, pullRequest, written, policies, onProgress },
        attributesFrom: judge === "base" ? sides?.tip : sides?.head,
        exemptionsFrom: judge === "base" ? base : undefined,
        inForce: { known: [...inForce.known.keys()], active: [...chosen, ...unchosen] },
        prefetch: head.prefetch
      })
    ],
    { concurrency: 2 }
  )

  const checked = yield* checkAgainstPractice({
    observations: found.observations,
    rules,
    base: base ?? head,
    ignore,
    maySetAside: only === undefined,
    cache: fixed?.cache,
    pastOf: change && (pastOf ?? (() => Effect.succeed(change.base)))
  })
  const result = { ...found, observations: checked.observations }
  const notes = [
    ...unreadNotesOf(inForce.policy),
    ...(change ? unjudgedNotesOf(rules, written, origin?.isCutShort) : []),
    ...checked.notes,
    ...(sides && judge === "head" && result.observations.length > 0
      ? newerPolicyNotesOf(inForce.policy, sides.head, head)
      : [])
  ]

  return {
    version: 1,
    subject: {
      kind: change ? "change" : "audit",
      base: change?.base,
      head: headId,
      files: files.filter(({ path }) => owns(path)).length,
      shard
    },
    findings: identify(yield* toolResult.formatFixes([...toolResult.observations, ...result.observations])),
    checks: [
      ...toolResult.checks,
      rulesCheckOf(rules, result),
      ...(change ? [descriptionCheckOf(rules, result, pullRequest, skipReason)] : [])
    ],
    skipped: result.skipped,
    rules: ruleNotesOf(rules, result),
    notes: notes.length > 0 ? notes : undefined
  } satisfies Report
})

export const review: Review = Effect.fnUntraced(function* (request) {
  const { target } = request
  let report = yield* reviewAgainstBase(request)
  if (!("change" in target)) return report
  const baseTip = target.policy === "base" ? target.change.base : undefined
  for (const parent of target.otherParents ?? []) {
    if (report.findings.length === 0) break
    const change = yield* readChange(parent, target.change.head)
    report = newInBoth(report, yield* reviewAgainstBase({ ...request, target: { ...target, change, baseTip } }))
  }
  return report
})
