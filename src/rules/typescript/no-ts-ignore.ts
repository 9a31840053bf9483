import * as Schema from "effect/Schema"
import { choicesOption } from "../list-option.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"

/** As the compiler reads them: at the start of a line comment, or of the last line of a block comment. */
const directive = /^[\s/*]*@(ts-ignore|ts-expect-error|ts-nocheck)\b/

export const noTsIgnore: Rule = defineRule({
  id: "no-ts-ignore",
  summary: "A comment that silences the compiler.",
  rationale: "It hides every error in its reach, including those that come later.",
  options: Schema.Struct({
    directives: choicesOption(
      Schema.Literal("ts-ignore", "ts-nocheck", "ts-expect-error"),
      "The comments to flag, without the `@`.",
      ["ts-ignore", "ts-nocheck"]
    )
  }),
  wordings: () => [
    {
      bans: phrase`(// ?)?@?ts ignore`,
      options: ({ sentence }) => {
        const bansBoth = /ts-ignore(?:,? or |, | and | ?\/ ?)(?:\/\/ ?)?@?ts-expect-error/.test(sentence)
        const isOutright = !/\b(?:without|unless)\b/.test(sentence)
        return bansBoth && isOutright ? { directives: ["ts-ignore", "ts-nocheck", "ts-expect-error"] } : {}
      },
      samples: ["Never silence the compiler with `@ts-ignore`."]
    }
  ],
  examples: {
    valid: ["// @ts-expect-error: a port must be a number\nlisten(null)", "// Nothing here needs @ts-ignore."],
    invalid: [
      "// @ts-ignore\nlisten(null)",
      { code: "// @ts-expect-error\nlisten(null)", options: { directives: ["ts-expect-error"] } }
    ]
  },
  trigger: /@ts-/,
  twins: ["ban-ts-comment", "prefer-ts-expect-error", "noTsIgnore"],
  syntax: ({ file, options, report, script }) => {
    const codeStart = script.program.body[0]?.range[0] ?? Infinity
    for (const { end, start } of script.commentSpans) {
      const comment = file.text.slice(start, end)
      const lastLine = comment.lastIndexOf("\n") + 1
      const match = directive.exec(comment.slice(lastLine))
      const name = options.directives.find((candidate) => candidate === match?.[1])
      if (!match || !name || (name === "ts-nocheck" && (start > codeStart || !comment.startsWith("//")))) continue
      const stop = start + lastLine + match[0].length
      const mayExpect = name === "ts-ignore" && !options.directives.includes("ts-expect-error")
      report({
        message: `\`@${name}\` hides type errors. Fix the types${mayExpect ? ", or use `@ts-expect-error` with a reason" : ""}.`,
        at: { start: stop - name.length - 1, end: stop }
      })
    }
    return undefined
  }
})
