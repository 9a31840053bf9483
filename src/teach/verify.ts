import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import { groupBy } from "../domain/groups.ts"
import type { Quotation } from "../domain/policy.ts"
import type { Verification, VerifiedRule } from "../domain/verification.ts"
import { plural, truncate } from "../domain/words.ts"
import type { Git } from "../git/git.ts"
import type { Config } from "../policy/config-schema.ts"
import { faultOf } from "../policy/custom/pattern.ts"
import type { LoadedPolicy } from "../policy/load-policy.ts"
import { type Locator, locatorFor } from "../policy/quotations.ts"
import type { FileStore } from "../source/file-store.ts"
import { entriesOf, type Entry, faultAt, type Remark } from "./entries.ts"
import { type Flagged, flaggedToday } from "./flagged-today.ts"
import { verifyExamples } from "./verify-examples.ts"
import { verifyGlobs } from "./verify-globs.ts"

const samplesShown = 3
const tooWide = { breaking: 10, share: 0.2 }

const verifySentence = (owner: Pick<Entry, "key">, from: Quotation | undefined, { locate }: Locator): Array<Remark> =>
  from && !locate(from)
    ? [
        faultAt(
          owner,
          ["from"],
          `${from.path} has no sentence “${truncate(from.text, 80)}”. Quote it as it stands now, or remove the entry.`
        )
      ]
    : []

const verifyReach = (entry: Entry, { breaking, failures, read, unit }: Flagged): Array<Remark> => [
  ...failures
    .slice(0, 1)
    .map(({ path, reason }) =>
      faultAt(entry, [], `${path} could not be checked, because ${reason}. Simplify the rule.`)
    ),
  ...(breaking >= tooWide.breaking && breaking >= read * tooWide.share
    ? [
        {
          level: "doubt" as const,
          key: entry.key,
          message: `looks too wide: it flags ${breaking} of ${plural(read, unit)}. Read the samples. Narrow the rule if they are fine. If they are real violations, ${entry.setting.severity === "error" ? "make it a warning" : "keep it"}.`
        }
      ]
    : [])
]

const verifyAlone = Effect.fnUntraced(function* (entry: Entry, tree: FileStore) {
  const { pattern } = entry
  const fault = pattern === undefined ? undefined : yield* Effect.promise(() => faultOf(pattern))
  if (fault === undefined) return { parses: true, remarks: yield* verifyExamples(entry, tree) }
  const message = `its pattern does not parse: ${fault}. Write one whole expression or statement, or use \`context\` or \`kind\`.`
  return { parses: false, remarks: [faultAt(entry, ["pattern"], message)] }
})

/** Holds each rule of the config to its sentence, its examples and the code. */
export const verify: (
  loaded: LoadedPolicy,
  config: Config,
  tree: FileStore
) => Effect.Effect<Verification, GitError, Git> = Effect.fn("verify")(function* (loaded, config, tree) {
  const { lineOf, unchecked = [] } = config
  const entries = entriesOf(loaded, config)
  const locator = yield* locatorFor(
    tree,
    [...entries.map(({ setting }) => setting), ...unchecked].flatMap(({ from }) => from ?? [])
  )
  const paths = [...tree.entries.keys()]
  const alone = yield* Effect.forEach(entries, (entry) => verifyAlone(entry, tree))
  const flagged = yield* flaggedToday(
    entries.filter((_, index) => alone[index]?.parses),
    tree,
    loaded.policy.ignore
  )

  const verified = (id: string, key: Entry["key"], remarks: ReadonlyArray<Remark>, today?: Flagged): VerifiedRule => {
    const at = (level: Remark["level"]) =>
      remarks.filter((remark) => remark.level === level).map(({ key, message }) => ({ line: lineOf(key), message }))
    const byFile = [...groupBy(today?.findings ?? [], (finding) => finding.path ?? finding).values()]
    const samples = byFile
      .flatMap((own) => own.slice(0, 1))
      .filter((_, index) => index % Math.ceil(byFile.length / samplesShown) === 0)
    return {
      id,
      line: lineOf(key),
      errors: at("fault"),
      warnings: at("doubt"),
      flags: today?.findings.length,
      samples: samples.map(({ detail, excerpt, line, path }) => ({
        path,
        line,
        text: (excerpt ?? detail ?? "").split("\n", 1)[0]?.trim() ?? ""
      }))
    }
  }
  const rules = entries.map((entry, index) => {
    const today = flagged.get(entry)
    const remarks = [
      ...verifySentence(entry, entry.setting.from, locator),
      ...verifyGlobs(entry, paths),
      ...(alone[index]?.remarks ?? []),
      ...(today ? verifyReach(entry, today) : [])
    ]
    return verified(entry.rule.id, entry.key, remarks, today)
  })
  const lost = unchecked.flatMap(({ from }, index) => {
    const key = ["unchecked", index]
    const remarks = verifySentence({ key }, from, locator)
    return remarks.length > 0 ? [verified(`unchecked[${index}]`, key, remarks)] : []
  })
  const all = [...rules, ...lost].sort((a, b) => a.line - b.line)
  return {
    version: 1,
    config: loaded.policy.configPath,
    passed: all.every(({ errors }) => errors.length === 0),
    rules: all
  }
})
