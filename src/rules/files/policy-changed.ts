import { ancestorsOf, joinPath, nameOf } from "../../domain/paths.ts"
import { truncate } from "../../domain/words.ts"
import { linterSuppressionsOf } from "../../source/linter-suppressions.ts"
import { suppressionMarker, suppressionsOf } from "../../source/suppressions.ts"
import { defineRule, type Rule } from "../rule.ts"
import { weakeningsOf } from "./weakenings.ts"

const linterConfigs = [
  ...["js", "mjs", "cjs", "ts", "mts"].flatMap((ending) => [`eslint.config.${ending}`, `oxlint.config.${ending}`]),
  ...["", ".js", ".cjs", ".json", ".yml", ".yaml"].map((ending) => `.eslintrc${ending}`),
  ...["json", "jsonc"].flatMap((ending) => [`biome.${ending}`, `.oxlintrc.${ending}`, `deno.${ending}`])
]

const hidesFiles = /^[^#].*\slinguist-(?:generated|vendored)(?:=true)?(?:\s|$)/

/** Marking data as generated hides no code. */
const dataFile = /\.(?:json|lock|snap|svg|csv|map)$/

export const policyChanged: Rule = defineRule({
  id: "policy-changed",
  summary: "A change that switches off or weakens a rule, or adds a suppression.",
  rationale: "A change can pass by loosening the rules that judge it, so a person should agree to that.",
  changesOnly: true,
  examples: {
    valid: ['const hint = "bylaws-disable-file no-console"'],
    invalid: ["// bylaws-disable-next-line no-console -- the logger is not up yet\nconsole.error(reason)"]
  },
  trigger: suppressionMarker,
  text: ({ file, report, repository }) => {
    // Where the team runs a linter, its comments are the agreed way to make an exception.
    const hasLinter = ancestorsOf(file.path).some((folder) =>
      linterConfigs.some((name) => repository.has(joinPath(folder, name)))
    )
    const ofLinters = (hasLinter ? [] : linterSuppressionsOf(file)).map((suppression) => ({
      ...suppression,
      rules: repository
        .rulesAt(file.path)
        .flatMap(({ id, twins }) => (twins?.some((twin) => suppression.rules.includes(twin)) ? [id] : []))
    }))
    for (const { end, lines, rules, start } of [...suppressionsOf(file), ...ofLinters]) {
      const reach = lines
        ? lines.first === lines.last
          ? `line ${lines.first}`
          : `lines ${lines.first} to ${lines.last}`
        : "the whole file"
      if (rules.length > 0)
        report({
          at: { start, end },
          message: `This suppresses ${rules.map((id) => `\`${id}\``).join(" and ")} for ${reach}.`
        })
    }
  },
  change: ({ allFiles, base, policies, report, repository }) => {
    for (const { hunks, path } of allFiles.filter(({ path }) => nameOf(path) === ".gitattributes")) {
      const kept = new Set(hunks.flatMap(({ removed }) => removed.map((line) => line.trim().split(/\s+/).join(" "))))
      const marks = hunks.flatMap(({ added, newStart }) =>
        added.flatMap((text, index) => {
          const [glob = "", ...attributes] = text.trim().split(/\s+/)
          const isNew = hidesFiles.test(text) && !kept.has([glob, ...attributes].join(" "))
          return isNew && !dataFile.test(glob) ? [{ glob, line: newStart + index }] : []
        })
      )
      if (marks[0])
        report({
          path,
          line: marks[0].line,
          message: `This marks ${marks.map(({ glob }) => `\`${glob}\``).join(", ")} as generated or vendored, so no rule reads ${marks.length > 1 ? "them" : "it"}.`
        })
    }
    if (!policies || !base) return
    const changedConfig = allFiles.find(
      ({ path }) => path === (policies.head.configPath ?? policies.base.configPath)
    )?.path
    for (const { isInDocument, message, source } of weakeningsOf(policies.base, policies.head, [
      ...repository.paths()
    ])) {
      const changedDocument = allFiles.find(({ oldPath }) => oldPath === source?.path)?.path
      report({
        path: isInDocument ? changedDocument : (changedConfig ?? changedDocument),
        message: source ? `${message} ${source.path} said “${truncate(source.text, 160)}”` : message
      })
    }
  }
})
