import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { isProgram, languageOf } from "../../source/language.ts"
import { isSamplePath } from "../files/samples.ts"
import { listOption } from "../list-option.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

const characters: Readonly<Record<string, string>> = { em: "—", en: "–" }

export const restrictedText: Rule = defineRule({
  id: "restricted-text",
  summary: "A listed character or phrase, in any text file.",
  rationale: "The repository has chosen other words or another setting for this.",
  options: Schema.Struct({ texts: listOption("What may not be written.") }),
  addsUp: true,
  wordings: () => [
    {
      bans: phrase`(?<dash>em|en) ?dash(es)?`,
      unless: phrase`(?<!(code|comments),? (and |or )?)in (the )?(docs|documentation|prose|markdown)(?!,| or| and)|commit messages?|responses?|repl(y|ies)|chat|titles?|descriptions?|user.facing|copy|ui|strings`,
      options: ({ groups }) => ({ texts: [characters[groups.dash?.toLowerCase() ?? ""]] }),
      soft: true,
      local: true,
      beyondCode: true,
      samples: [["Never use em dashes.", { texts: ["—"] }]]
    },
    {
      bans: phrase`(words?|phrases?|terms?) "(?<words>[^"]{3,40})"`,
      options: ({ groups }) => ({ texts: [groups.words] }),
      soft: true,
      local: true,
      beyondCode: true,
      samples: [['Never use the word "simply".', { texts: ["simply"] }]]
    }
  ],
  examples: {
    valid: [{ code: "// Simplyfied", options: { texts: ["Simply"] } }],
    invalid: [{ path: "README.md", code: "Fast — and small.", options: { texts: ["—"] }, at: "—" }]
  },
  appliesTo: (path) =>
    (languageOf(path) !== undefined || path.endsWith(".json")) &&
    !/(?:AGENTS|CLAUDE|CHANGELOG)\.md$|bylaws\.ya?ml$/.test(path),
  text: ({ file: { text }, options, report }) => {
    for (const banned of options.texts.filter(Boolean)) {
      for (let start = text.indexOf(banned); start >= 0; start = text.indexOf(banned, start + 1)) {
        const end = start + banned.length
        const isInWord = [start, end].some((edge) => /^\w\w$/.test(text.slice(Math.max(0, edge - 1), edge + 1)))
        if (!isInWord) report({ message: `\`${banned}\` may not be written here.`, at: { start, end } })
      }
    }
  }
})

const suppression = /\b(?:eslint-disable|oxlint-disable|biome-ignore|deno-lint-ignore|noqa|nolint|pylint: ?disable)\b/

export const noLintSuppressions: Rule = defineRule({
  id: "no-lint-suppressions",
  summary: "A comment that switches a linter off, such as `eslint-disable`, `noqa` or `nolint`.",
  rationale: "A suppression hides the fault that the linter found, and stays long after its reason.",
  wordings: () => [
    {
      bans: phrase`
        (// ?|# ?|/\* ?)?((es|ox)lint disable(-next-line|-line)?|biome ignore|noqa|nolint)|(es)?lint(er)? (suppressions?|disables?|ignores?)
        (disabl|suppress|silenc)(e|ing)? (es)?lint(er|ing)? (rules|warnings|errors)
      `,
      unless: phrase`without|reason|justif\w+|explan\w+|blanket|file (level|wide)|broad|bare`,
      allLanguages: true,
      guideline: true,
      samples: ["Never add `eslint-disable` comments."]
    }
  ],
  examples: {
    valid: ['const hint = "eslint-disable"'],
    invalid: [
      { code: "// eslint-disable-next-line prefer-const\nlet total = 1", at: "eslint-disable" },
      { path: "cart.py", code: "import os  # noqa: F401", at: "noqa" }
    ]
  },
  appliesTo: (path) => isProgram(languageOf(path)),
  trigger: suppression,
  text: ({ file, report }) => {
    for (const { body, start } of file.comments) {
      for (const { 1: word = "", index, 0: whole } of body.matchAll(
        new RegExp(`^[ \\t]*(${suppression.source})`, "gm")
      )) {
        const end = start + index + whole.length
        report({
          message: `\`${word}\` switches the linter off. Fix what it found instead.`,
          at: { start: end - word.length, end }
        })
      }
    }
  }
})

const issuedKey =
  /\b(?:AKIA[A-Z\d]{16}|gh[pousr]_[A-Za-z\d]{36}|github_pat_\w{60,}|xox[bp]-\d{8,}-[\w-]{20,}|sk_live_\w{24,}|sk-(?:ant|proj)-[\w-]{40,}|npm_[A-Za-z\d]{36})\b|-----BEGIN [A-Z ]{0,12}PRIVATE KEY-----(?=\s+[\w+/]{40})/g
const assignedKey =
  /(?<=(?:secret|secret_?key|password|api_?key|access_?key|auth_?token|access_?token)["']?(?:: ?[&\w]{1,8})? ?[:=] ?["'])[\w+/=-]{20,200}(?=["'])/gi
const standIn = /example|sample|test|fake|dummy|placeholder|your|change|xxxx|0000|1234|abcd|^ph[cx]_|^pk_|^pub/i

/** A made-up value or a name is mostly letters. A key changes between letters and digits again and again. */
const looksRandom = (value: string): boolean => (value.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0) >= 4

export const noSecrets: Rule = defineRule({
  id: "no-secrets",
  summary: "A key, token or password in a file other than a test. The report never shows it.",
  rationale: "A secret in the history can be read by everyone who has a clone, for ever.",
  wordings: () => [
    {
      bans: phrase`(hard ?cod(e|ed|ing) )?(secrets|credentials|api keys|private keys)(?<=\b(commit|hard ?cod|check in|stor|put|includ)\w* .*)(?! (in|to|from) (logs?|error|output|url|local|the (client|browser)))`,
      allLanguages: true,
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: ["Never commit secrets."]
    }
  ],
  examples: {
    valid: [
      { path: "src/client.ts", code: "const apiKey = process.env.API_KEY" },
      { path: "src/client.ts", code: 'const password = "your-password-goes-here-1"' }
    ],
    invalid: [{ path: "src/client.ts", code: `const apiKey = "${"k7".repeat(12)}"` }]
  },
  appliesTo: (path) =>
    !isTestPath(path) &&
    !isSamplePath(path) &&
    !/\.mdx?$|example|sample|mock|docker-compose|\.test$|^\.github\//i.test(path),
  hidesText: true,
  text: ({ file, report }) => {
    const found = [
      ...file.text.matchAll(issuedKey),
      ...[...file.text.matchAll(assignedKey)].filter(([value]) => looksRandom(value))
    ]
    for (const { 0: value, index } of found.filter(([value]) => !standIn.test(value)))
      report({
        message: "This looks like a secret. Revoke it, and read it from the environment.",
        at: { start: index, end: index + value.length }
      })
  }
})

export const noComments: Rule = defineRule({
  id: "no-comments",
  summary: "A comment other than a doc comment, a licence or a tool's directive.",
  rationale: "The repository wants names and structure to explain its code.",
  wordings: () => [
    {
      bans: phrase`(?<=^\W*(no|(never|do not|don't) (add|write)) (any )?)(code |inline )?comments(?=( in (the )?code)?\W*$)`,
      soft: true,
      allLanguages: true,
      samples: ["No comments in code."]
    }
  ],
  examples: {
    valid: ["// @ts-expect-error\nadd(1)", "/** Adds. */\nconst add = 1"],
    invalid: [{ code: "// Rounds down.\nadd(1)", at: "// Rounds down." }]
  },
  appliesTo: (path) => isProgram(languageOf(path)),
  local: true,
  text: ({ file, report }) => {
    for (const { body, end, kind, start } of file.comments) {
      const isForTool =
        /^\W*(?:[\w-]+-(?:disable|enable|ignore)|ts-|noqa|nolint|type:|go:|copyright|spdx|safety|<reference|usr\/)/i.test(
          body
        )
      if (kind !== "doc" && !isForTool && !file.text.startsWith("///", start))
        report({ message: "This repository takes no comments. Let the code say it.", at: { start, end } })
    }
  }
})
