import * as Schema from "effect/Schema"
import { checkDescription } from "../../description/check-description.ts"
import { isTemplatePath } from "../../description/nothing-said.ts"
import { defineRule, type Rule } from "../rule.ts"
import { terms } from "../vocabulary.ts"
import { phrase } from "../wording.ts"
import { templatesOf } from "./templates.ts"

const Options = Schema.Struct({
  strict: Schema.optionalWith(Schema.Boolean, { default: () => false }).annotations({
    description: "Any substantial push after the description's last edit asks for an update."
  }),
  facts: Schema.optionalWith(Schema.Boolean, { default: () => true }).annotations({
    description:
      "Report the values, outcomes and promises that a later push makes untrue, and the flags, options and exports that it adds."
  })
})

export const descriptionCurrent: Rule = defineRule({
  id: "description-current",
  summary: "A pull request description that says nothing, that is untrue, or that the change has outgrown.",
  rationale: "Reviewers trust the description, and it often becomes the commit message.",
  options: Options,
  wordings: () => [
    {
      says: phrase`(amend|update|refresh) (the|its) description (on|after|with) (each|every) push`,
      about: phrase`${terms.pullRequest}`,
      options: { strict: true },
      beyondCode: true,
      unscoped: true,
      samples: [["## Pull requests\n\nAmend the description on every push.", { strict: true }]]
    },
    {
      says: phrase`
        (?<=\b(each|every|whenever|after)( time)?( \w+){0,2} (push|commit).*)(amend|update|refresh|revise|edit|rewrite) (\w+ )?${terms.pullRequest}('s)? (title (and|&) )?(description|body)
        (amend|update|refresh|revise|edit|rewrite) (\w+ )?${terms.pullRequest}('s)? (title (and|&) )?(description|body)(?=.*\b(each|every|whenever|after|when)( time)?( \w+){0,2} (push|commit))
        ${terms.pullRequest} (description|body) ~ (amended|updated|refreshed) ~ (each|every) (\w+ ){0,2}(push|commit)
      `,
      options: { strict: true },
      beyondCode: true,
      unscoped: true,
      samples: [["Update the PR description after every push.", { strict: true }]]
    },
    {
      says: phrase`
        ${terms.pullRequest}('s)? (titles? (and|&) )?(descriptions?|body) ~ (up to date|current|in sync|accurate|updated|reflects?)
        (amend|update|refresh) (\w+ )?${terms.pullRequest}('s)? (title (and|&) )?(description|body) (when|if|as|to (reflect|match))
      `,
      beyondCode: true,
      unscoped: true,
      samples: ["Keep the pull request description up to date."]
    },
    {
      bans: phrase`(amend|update|edit|rewrite|change) (\w+ )?${terms.pullRequest}('s)? (description|body)(?=$|[.;]| (after|once))`,
      opposes: true,
      beyondCode: true,
      unscoped: true,
      samples: ["Never edit the PR description once review has started."]
    }
  ],
  examples: {
    valid: [
      { code: "export const retries = 3", pullRequest: { description: "Adds `src/example.ts` with the retry limit." } },
      {
        code: "export const retries = 3",
        files: { "src/client.ts": "" },
        pullRequest: { description: "Sets a retry limit, like `src/client.ts`." }
      }
    ],
    invalid: [
      { code: "export const retries = 3", pullRequest: { description: "TODO" }, message: "placeholder" },
      {
        code: "export const retries = 3",
        pullRequest: { description: "## Summary\n\n<!-- What does it do? -->" },
        message: "template"
      },
      {
        code: "export const retries = 3",
        files: { "src/client.ts": "" },
        pullRequest: { description: "Updates `src/client.ts` to retry." },
        message: "does not touch it"
      }
    ]
  },
  reads: isTemplatePath,
  change: ({ allFiles, base, files, options: { facts, strict }, pullRequest, report, repository }) => {
    if (pullRequest?.description === undefined) return
    const templates = templatesOf(repository, base)
    for (const problem of checkDescription({
      pullRequest,
      allFiles,
      files,
      paths: repository.paths,
      templates,
      strict,
      facts
    }))
      report(problem)
  }
})
