import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import type { SourceFile } from "../../source/source-file.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { commentFrom } from "./comment-lines.ts"

/** Signs such as © and ✓ are text, unless a variation selector asks for their picture. */
const picture = String.raw`(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Presentation})`
const run = String.raw`${picture}(?:\u200D\p{Extended_Pictographic}\uFE0F?|${picture}){0,32}`

const output = /\b(?:console|log|logger|print\w*|echo|describe|it|test)[.( ]/

/** In a test, an emoji that is neither in a comment nor printed is there to check how Unicode is handled. */
const isTestData = (file: SourceFile, offset: number, line: number): boolean =>
  isTestPath(file.path) &&
  (commentFrom(file, offset)?.start ?? Infinity) > offset &&
  !output.test(file.text.slice(Math.max(file.lineStart(line), offset - 80), offset))

export const noEmoji: Rule = defineRule({
  id: "no-emoji",
  summary: "An emoji in code or a comment, but not in a test's data.",
  rationale: "Emoji render unevenly in terminals and logs, and are hard to search for or read aloud.",
  options: Schema.Struct({
    markdown: Schema.optionalWith(Schema.Boolean, { default: () => false }).annotations({
      description: "Check Markdown files too."
    })
  }),
  wordings: () => [
    {
      bans: phrase`emojis?(?! (style|prefix|icons?|as|for|it))`,
      unless:
        /^(?!.*\b(?:code(?:base)?|comments|anywhere|source)\b).*\b(?:commits?|PRs?|pull requests?|responses?|repl(?:y|ies)|headings?|(?:sub)?sections?|titles?|changelog|chat|reviewers?)\b/i,
      options: ({ sentence }) => (/\b(?:docs|documentation|markdown)\b/i.test(sentence) ? { markdown: true } : {}),
      local: true,
      beyondCode: true,
      samples: ["No emojis in code or comments.", ["Keep code and docs free of emoji.", { markdown: true }]]
    }
  ],
  examples: {
    valid: ['const notice = "© Acme → 5 °C"', 'const rocket = "\\u{1F680}"'],
    invalid: ["// \u{1F680} Fast path\nrun()", 'log("\u2705 Saved")']
  },
  trigger: /[\u231a-\u2b55\ud83c-\ud83e]|\ufe0f/,
  text: ({ file, options, report }) => {
    if (file.language === "markdown" && !options.markdown) return
    let lastLine = 0
    for (const { 0: emoji, index } of file.text.matchAll(new RegExp(run, "gu"))) {
      const { line } = file.positionAt(index)
      if (line === lastLine || isTestData(file, index, line)) continue
      lastLine = line
      report({
        message: "This line has an emoji. Use words, or leave it out.",
        at: { start: index, end: index + emoji.length }
      })
    }
  }
})
