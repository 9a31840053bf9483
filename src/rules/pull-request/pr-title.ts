import * as Schema from "effect/Schema"
import { plainTyping } from "../../description/authored-text.ts"
import { isDependencyUpdate } from "../../description/dependency-update.ts"
import { quoted } from "../../description/draft.ts"
import { suggest } from "../../domain/spelling.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { isFromReleaseBot } from "./release-bots.ts"

const usualTypes = ["feat", "fix", "docs", "style", "refactor", "perf", "test", "build", "ci", "chore", "revert"]

const Options = Schema.Struct({
  types: Schema.optionalWith(Schema.Array(Schema.NonEmptyTrimmedString).pipe(Schema.minItems(1)), {
    default: () => usualTypes
  }).annotations({ description: "The types that a title may begin with." })
})

export const conventional: RegExp = /^([\p{L}\d-]+)(?:\([^()\s][^()]*\))?!?: +\S/u
const nearlyConventional = /^([\p{L}\d-]+) ?(?:\(([^()]*)\))? ?(!?) ?(?::|- ) *(.*)$/u

/** GitHub's Revert button writes this title. */
const revertedByGitHub = /^Revert ".+"/

const problemOf = (title: string, types: ReadonlyArray<string>): string | undefined => {
  const isKnown = (type: string): boolean => types.some((known) => known.toLowerCase() === type.toLowerCase())
  const type = conventional.exec(title)?.[1]
  if (type !== undefined)
    return isKnown(type)
      ? undefined
      : `The title's type ${quoted(type)} is not allowed here. ${suggest(type, types, `Use one of: ${types.join(", ")}.`)}`
  const [, word = "", scope = "", breaking = "", summary = ""] = nearlyConventional.exec(title) ?? []
  const mended = `${word.toLowerCase()}${scope.trim() && `(${scope.trim()})`}${breaking}: ${summary || "what it does"}`
  return isKnown(word)
    ? `The title is not a Conventional Commit. Write ${quoted(mended)}.`
    : `The title is not a Conventional Commit. Write \`type: summary\` or \`type(scope): summary\`, with one of these types: ${types.join(", ")}.`
}

export const prTitle: Rule = defineRule({
  id: "pr-title",
  summary: "A pull request title that is not a Conventional Commit.",
  rationale: "A squash merge makes the title the commit's subject, which changelogs and releases are built from.",
  options: Options,
  wordings: () => [
    {
      says: phrase`
        (?<=\b${terms.pullRequest}\b.{0,20}\btitles?\b.*)(conventional( commits?)?|semantic|<?type>?(\(<?scope>?\))?!?: )\w*
        (conventional( commits?)?|semantic)(?=.*\b${terms.pullRequest}('s)? titles?)
        (?<=\b${terms.pullRequest} .*)conventional( commits?)? titles?
        (?<=\btitles? (of )?\w+ ${terms.pullRequest}.*)conventional
        (?<=\b${terms.pullRequest} titles? .*(start|begin|prefix)\w* with )feat:
        (?<=commit(s| messages) and ${terms.pullRequest} (must |should )?(follow|use) (the )?)conventional
      `,
      beyondCode: true,
      options: ({ code, sentence }) => {
        const types = /\b(?:one of|types?:|types are)/i.test(sentence)
          ? code.filter((word) => /^(?!type|scope)[a-z]+$/.test(word))
          : []
        return types.includes("feat") && types.includes("fix") && !/\betc\b|e\.g\.|…|\.\.\./.test(sentence)
          ? { types }
          : {}
      },
      unscoped: true,
      samples: [
        "Pull request titles follow Conventional Commits.",
        ["PR titles are Conventional Commits, with one of `feat`, `fix` or `docs`.", { types: ["feat", "fix", "docs"] }]
      ]
    },
    {
      says: phrase`conventional commits?|<?type>?(\(<?scope>?\))?: \w*`,
      about: phrase`${terms.pullRequest} titles?|${terms.pullRequest}\W*\n[^]*titles?`,
      beyondCode: true,
      unscoped: true,
      samples: ["## PR titles\n\nFollow Conventional Commits."]
    }
  ],
  examples: {
    valid: [{ pullRequest: { title: "fix: retry on timeouts" } }, { pullRequest: { title: "feat(api)!: drop v1" } }],
    invalid: [
      { pullRequest: { title: "Retry on timeouts" } },
      { pullRequest: { title: "feature: add retries" }, message: "Did you mean feat?" },
      { pullRequest: { title: "chore: tidy up" }, options: { types: ["feat", "fix"] } }
    ]
  },
  change: ({ options, pullRequest, report }) => {
    if (pullRequest?.title === undefined || isFromReleaseBot(pullRequest)) return
    // A person who writes a title like a bot's can still correct it.
    const { author, branch } = pullRequest
    if (isDependencyUpdate(author === undefined ? pullRequest : { author, branch })) return
    const title = plainTyping(pullRequest.title).trim().slice(0, 1000)
    const message = revertedByGitHub.test(title) ? undefined : problemOf(title, options.types)
    if (message !== undefined) report({ message, detail: `Title: ${title}` })
  }
})
