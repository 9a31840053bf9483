import * as Schema from "effect/Schema"
import { authoredText } from "../../description/authored-text.ts"
import { isDependencyUpdate } from "../../description/dependency-update.ts"
import { quoted } from "../../description/draft.ts"
import { isTemplatePath } from "../../description/nothing-said.ts"
import { linksAnIssue, stateOfSection } from "../../description/sections.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { isFromReleaseBot } from "./release-bots.ts"
import { templatesOf } from "./templates.ts"

const Options = Schema.Struct({
  sections: Schema.optionalWith(Schema.Array(Schema.NonEmptyTrimmedString), { default: () => [] }).annotations({
    description: "The headings that a description must have, each with text under it."
  }),
  issue: Schema.optionalWith(Schema.Boolean, { default: () => false }).annotations({
    description: "The description or the title must refer to an issue."
  })
})

export const prSections: Rule = defineRule({
  id: "pr-sections",
  summary: "A pull request description without the required sections or issue link.",
  rationale: "Reviewers find the reason for a change, and how it was tested, in the same place every time.",
  options: Options,
  wordings: () => [
    {
      says: phrase`
        ${terms.pullRequest}( descriptions?| bod(y|ies))? (must|needs to|has to) (always )?(link( to)?|reference|close) (an?|the|its) (\w+ )?issue
        always (link|reference) (an?|the) (\w+ )?issue in (\w+ )?${terms.pullRequest}
      `,
      unless: phrase`if|when|where|applicable|any`,
      options: { issue: true },
      beyondCode: true,
      unscoped: true,
      samples: [["Every PR must link to an issue.", { issue: true }]]
    },
    {
      says: phrase`
        ${terms.pullRequest} (descriptions?|bod(y|ies)) ((must|should) (have|include|contain)|needs?|ha(s|ve)) (.*\b)?(sections?|headings?)
      `,
      unless: phrase`if|when|where|applicable|optional(ly)?`,
      options: ({ code, items, sentence }) => {
        const quoted = [...sentence.matchAll(/"([^"]+)"/g)].map(([, name = ""]) => name)
        const names = [code, quoted, items.map((item) => item.split(/:| - /, 1)[0] ?? "")].find(
          ({ length }) => length > 0
        )
        const sections = names?.map((name) => name.replace(/^#+ */, ""))
        return sections?.every((name) => /^[A-Z][\w ]{1,30}$/.test(name)) ? { sections } : undefined
      },
      beyondCode: true,
      unscoped: true,
      samples: [["A PR description must have `## Why` and `## Testing` sections.", { sections: ["Why", "Testing"] }]]
    }
  ],
  examples: {
    valid: [
      { pullRequest: { description: "## Testing\nRan it offline." }, options: { sections: ["Testing"] } },
      { pullRequest: { description: "Retries on timeouts. Closes #12." }, options: { issue: true } }
    ],
    invalid: [
      { pullRequest: { description: "Retries on timeouts." }, options: { sections: ["Testing"] } },
      { pullRequest: { description: "## Testing\nTODO" }, options: { sections: ["Testing"] }, message: "not filled" },
      { pullRequest: { description: "Retries on timeouts." }, options: { issue: true } }
    ]
  },
  reads: isTemplatePath,
  change: ({ base, options, pullRequest, report, repository }) => {
    if (pullRequest?.description === undefined || isDependencyUpdate(pullRequest) || isFromReleaseBot(pullRequest))
      return
    const text = authoredText(pullRequest.description)
    const templates = templatesOf(repository, base)
    for (const given of options.sections) {
      const name = given.replace(/^#+ */, "")
      const state = stateOfSection(name, text, templates)
      if (state === "missing")
        report({ message: `The description has no ${quoted(name)} section. Add one.`, draft: `## ${name}` })
      if (state === "empty")
        report({ message: `The description's ${quoted(name)} section is not filled in. Write something under it.` })
    }
    if (options.issue && !linksAnIssue(`${pullRequest.title ?? ""}\n${text}`, templates))
      report({ message: "The description refers to no issue. Add a line such as `Closes #123`." })
  }
})
