import { describe, expect, it } from "vitest"
import { fitTable } from "../bench/weights/fit-table.ts"
import { groupsOf, rowsOf } from "../bench/weights/labelled-comments.ts"
import { readTable } from "../src/rules/comments/history/signs/weight-table.ts"
import { weights } from "../src/rules/comments/history/signs/weights.ts"
import { TestRepository } from "./repository.ts"

const header = "repo\tcommit\tpath\tline\tstratum\tlabel\twords"

const source = [
  "// The pager now uses cursors, so the queue is now empty.",
  "run()",
  "// The queue is now empty.",
  "run()",
  "// Frobnicators are now empty.",
  "run()"
].join("\n")

const repository = TestRepository.create({ "a.ts": source })
const commit = repository.git("rev-parse", "HEAD").trim()

const labelsOf = (repo: string) => `${repo}\t${commit}\ta.ts\t1\tcue\tchange\t13-21\n\t\t\t3\tcue\tfine\n`.repeat(20)
const groupsIn = (labels: string) => [...groupsOf(repository.root, rowsOf(`${header}\n${labels}`))]

describe("labelled comments", () => {
  it("takes an empty repository, commit or path from the row above", () =>
    expect(rowsOf(`${header}\no/a\tc1\ta.ts\t1\tmature\tchange\t0-4 9-12\n\t\tb.ts\t7\tcue\tfine\n`)).toEqual([
      {
        repo: "o/a",
        commit: "c1",
        path: "a.ts",
        line: 1,
        isMature: true,
        isHistory: true,
        phrases: [
          [0, 4],
          [9, 12]
        ]
      },
      { repo: "o/a", commit: "c1", path: "b.ts", line: 7, isMature: false, isHistory: false, phrases: [] }
    ]))

  it("blames only the signs among the words that gave a comment away", () =>
    expect(groupsIn(labelsOf("o/a"))[0]!.signs).toMatchObject([{ family: "now", place: 13 }]))

  it("names a file or a comment that is not there", () => {
    expect(() => groupsIn(`o/a\t${commit}\tb.ts\t1\tcue\tfine\n`)).toThrow(/does not hold \w+:b\.ts/)
    expect(() => groupsIn(`o/a\t${commit}\ta.ts\t2\tcue\tfine\n`)).toThrow("No comment starts at o/a a.ts:2")
  })
})

describe("fitting", () => {
  const habit = `o/f\t${commit}\ta.ts\t5\tcue\tfine\n`.repeat(20)
  const groups = groupsIn([..."abcde"].map((name) => labelsOf(`o/${name}`)).join("") + habit)
  const text = fitTable(groups)
  const table = readTable(text)

  it("weighs a trait by the side that it was seen on", () => {
    expect(table("phrase", "_ uses")?.get("now")).toBeGreaterThan(0)
    expect(table("phrase", "_ empty")?.get("now")).toBeLessThan(0)
  })

  it("leaves out what only a few repositories say", () => {
    expect(table("just before", "queue")).toBeDefined()
    expect(table("just before", "frobnicators")).toBeUndefined()
  })

  it("gives the same table each time", () => expect(fitTable(groups)).toBe(text))

  it("ships weights for just the aspects that a sign has", () => {
    const aspects = new Set<string>()
    for (const { signs } of groupsIn(`o/a\t${commit}\ta.ts\t1\tcue\tfine\n`))
      for (const { describe } of signs) describe((aspect) => aspects.add(aspect))
    expect(weights.match(/^(?!.* => ).+$/gm)).toEqual([...aspects].sort())
  })
})
