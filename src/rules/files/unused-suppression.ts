import { suppressionsOf } from "../../source/suppressions.ts"
import { defineRule, type Rule } from "../rule.ts"

const forms = ["bylaws-disable-line", "bylaws-disable-next-line", "bylaws-disable-file"]

const attempt = /^[ \t]*(bylaws-(?:disable|ignore)[\w-]*)/gm

/** This finds the comments that are no valid suppression. The engine judges the ids, since it alone runs other rules. */
export const unusedSuppression: Rule = defineRule({
  id: "unused-suppression",
  summary: "A suppression comment that is misspelt, or that suppresses nothing.",
  rationale: "It does not do what its author expects, and it may hide a later finding.",
  examples: {
    valid: ['const hint = "bylaws-disable-line no-consol"', "// Write `bylaws-disable-line` and the rule's id."],
    invalid: [
      { code: "console.error(reason) // bylaws-disable-line no-consol", message: "Did you mean no-console?" },
      { code: "// bylaws-disable-next-line -- the logger is not up yet", message: "names no rule" },
      { code: "// bylaws-disable-nextline no-console", message: "suppresses nothing" }
    ]
  },
  mayMatch: (text) => /bylaws-(?:disable|ignore)/.test(text),
  text: ({ file, report }) => {
    const valid = new Set(suppressionsOf(file).map(({ start }) => start))
    for (const comment of file.comments.filter(({ kind }) => kind !== "prose")) {
      for (const { 0: whole, 1: word = "", index } of comment.body.matchAll(attempt)) {
        const end = comment.start + index + whole.length
        const at = { start: end - word.length, end }
        if (valid.has(at.start)) continue
        report({
          at,
          message: forms.includes(word)
            ? `This names no rule, so it suppresses nothing. Write \`${word} ID -- reason\`.`
            : `\`${word}\` suppresses nothing. Use one of: ${forms.join(", ")}.`
        })
      }
    }
  }
})
