import { describe, expect, it } from "vitest"
import { SourceFile } from "../../../source/source-file.ts"
import { examine } from "./examine.ts"
import { fixOf } from "./fix.ts"
import { judge } from "./judge.ts"
import { settingsIn } from "./setting.ts"

const read = (words: string, path = "src/cart.ts") => {
  const text = path.endsWith(".md") ? words : `function total() {\n  // ${words}\n  return sum(rows)\n}\n`
  const file = new SourceFile(path, text)
  const comment = file.comments[0]!
  const verdict = judge(comment, settingsIn(file))
  const clues = examine(comment, settingsIn(file)(comment)).flatMap(({ findClues }) => findClues())
  return {
    matchesCue: clues.some(({ weak }) => !weak),
    pointsAt: verdict && text.slice(verdict.clue.start, verdict.clue.end),
    fix: verdict && fixOf(file, comment, verdict)
  }
}

describe("history that matches no cue", () => {
  const words = "This replaces the hand-rolled retry loop that lived in each caller."

  it("is found by weight, at its heaviest word, and gets no fix", () =>
    expect(read(words)).toEqual({ matchesCue: false, pointsAt: "This replaces the hand-rolled", fix: undefined }))

  it("is pointed at across a line break", () =>
    expect(read(words.replace(" the ", "\n  // the ")).pointsAt).toBe("This replaces\n  // the hand-rolled"))

  it.each(["docs/retries.md", "db/migrations/004.ts"])("passes in %s, where nothing is weighed", (path) =>
    expect(read(words, path).pointsAt).toBeUndefined()
  )

  it("holds back the fix for another sentence, which would leave it standing", () => {
    expect(read("Retry five times (was 3).").fix).toBeDefined()
    expect(read(`Retry five times (was 3). ${words}`)).toMatchObject({ pointsAt: "was 3", fix: undefined })
  })
})

it.each([
  "The socket is open, and the reader now uses it until the peer closes its end or the timer runs out on this side.",
  "Once the handshake is done the socket is ours; the pool now returns it to callers and the dialer may close.",
  "Remove the original import since we resolved it."
])("overrules the cue in: %s", (words) => expect(read(words)).toMatchObject({ matchesCue: true, pointsAt: undefined }))

it("lets no weight overrule an edit tag", () => {
  const words =
    "NEW: if the lease is renewed by another worker, then this one stops and releases the row that it holds."
  expect(read(words).pointsAt).toBe("NEW:")
})
