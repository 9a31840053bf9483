import { describe, expect, it } from "vitest"
import { SourceFile } from "../../../../source/source-file.ts"
import { cluesOf } from "../cue.ts"
import { judge } from "../judge.ts"
import { sentencesOf } from "../sentences.ts"
import { settingsIn } from "../setting.ts"
import { allEvidence } from "./registry.ts"

const placements = (words: string) => [
  new SourceFile("src/cart.ts", `function total() {\n  // ${words}\n  return sum(9)\n}\n`),
  new SourceFile("src/cart.ts", `/** ${words} */\nfunction total() {}\n`),
  new SourceFile("src/cart.ts", `const limit = 9 // ${words}\n`),
  new SourceFile("src/cart.test.ts", `// ${words}\nit("totals", () => {})\n`)
]

describe.each(allEvidence)("evidence $kind $hint.0", (evidence) => {
  it.each(evidence.cues)("catches $example", (cue) => {
    const catching = placements(cue.example).filter((file) => {
      const comment = file.comments[0]!
      const alone = { ...evidence, cues: [cue] }
      return sentencesOf(comment).some((sentence) => cluesOf(alone, sentence, settingsIn(file)(comment)).length > 0)
    })
    expect(catching).not.toEqual([])
    expect(catching.some((file) => judge(file.comments[0]!, settingsIn(file)) !== undefined)).toBe(!cue.weak)
  })
})
