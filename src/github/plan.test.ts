import { describe, expect, it } from "vitest"
import { type Change, ObjectId } from "../domain/change.ts"
import type { Observation } from "../domain/finding.ts"
import { identify } from "../domain/identity.ts"
import type { Report } from "../domain/report.ts"
import type { Conversation } from "./conversation.ts"
import { type CommentMarker, JobKey, markerOf, withMarker } from "./marker.ts"
import { plan, type Plan, type Publication } from "./plan.ts"

const head = ObjectId.make("a".repeat(40))
const job = JobKey.make("job")

/** GitHub's diff of it shows lines 7 to 22 and 47 to 53. */
const change: Change = {
  base: ObjectId.make("b".repeat(40)),
  head,
  files: [
    {
      ...{ status: "modified", kind: "file", path: "a.ts", oldPath: "a.ts", opaque: false },
      hunks: [
        { oldStart: 10, newStart: 10, removed: [], added: Array(10).fill("x") },
        { oldStart: 40, newStart: 50, removed: [], added: ["x"] }
      ]
    }
  ]
}

const at = (line: number, more: Partial<Observation> = {}): Observation => ({
  ...{ rule: "no-x", severity: "warning", message: "No.", path: "a.ts", line, excerpt: `line ${line}` },
  ...more
})

const ofOwnRule = (line: number) => at(line, { rule: `rule-${line}` })

const publicationOf = (observations: Observation[], report: Partial<Report> = {}, maxComments = 30): Publication => ({
  ...{ job, change, described: undefined, links: {}, maxComments },
  report: {
    version: 1,
    findings: identify(observations),
    checks: [{ name: "rules", status: "passed" }],
    skipped: [],
    ...report
  },
  summarise: (_, inline) => `${inline.size} of ${observations.length} inline`
})

const nothing: Conversation = { reviews: [], threads: [] }

const after = ({ create }: Plan): Conversation => ({
  reviews: [{ id: 1, url: undefined, isPending: false, body: create!.body, marker: markerOf(create!.body)! }],
  threads: create!.comments.map(({ body, endLine, line, path }, id) => ({
    ...{ id: String(id), path, lines: { line, endLine }, isResolved: false, hasReplies: false },
    comment: { id, nodeId: String(id), body },
    marker: markerOf(body) as CommentMarker
  }))
})

const placesIn = ({ create }: Plan) => create?.comments.map(({ endLine, line }) => [line, endLine])

describe("plan", () => {
  it("comments on context lines, and on nothing beyond them", () => {
    const observations = [...[6, 7, 22, 23].map(ofOwnRule), at(10, { path: "other.ts" }), at(11, { line: undefined })]
    expect(placesIn(plan(publicationOf(observations), nothing))).toEqual([
      [7, 7],
      [22, 22]
    ])
  })

  it.each([
    ["leaves its hunk", 23],
    ["spans two hunks", 50]
  ])("shows as a diff, and does not suggest, a fix that %s", (_, endLine) => {
    const writes = plan(publicationOf([at(19, { fix: { line: 19, endLine, text: "y" } })]), nothing)
    expect(placesIn(writes)).toEqual([[19, 19]])
    expect(writes.create!.comments[0]!.body).toMatch(/lines 19 to \d+ as a suggestion:\n\n```diff\n\+y\n```$/)
  })

  it("gives a fix that clashes with another a comment without a suggestion", () => {
    const fixed = (rule: string, text: string) => at(10, { rule, fix: { line: 10, endLine: 10, text, replaces: "x" } })
    const { comments } = plan(publicationOf([fixed("one", "y"), fixed("two", "z")]), nothing).create!
    expect(comments.map(({ body }) => body.includes("```suggestion"))).toEqual([true, false])
  })

  it("lets a new error past a cap that warnings have filled, and nothing else", () => {
    const posted = after(plan(publicationOf([10, 11, 12].map(ofOwnRule), {}, 2), nothing))
    const later = publicationOf([...[9, 10, 11, 12].map(ofOwnRule), at(13, { severity: "error" })], {}, 2)
    expect(placesIn(plan(later, posted))).toEqual([[13, 13]])
  })

  it("gives the repeats of a rule that have no fix one comment, which stands until the last is fixed", () => {
    const fixable = at(12, { fix: { line: 12, endLine: 12, text: "y" } })
    const writes = plan(publicationOf([at(10), at(11), fixable, at(50, { message: "Nor this." })]), nothing)
    expect(placesIn(writes)).toEqual([
      [10, 10],
      [12, 12]
    ])
    expect(writes.create!.comments[0]!.body).toContain("- The same on line 11.\n- On line 50: Nor this.")
    expect(plan(publicationOf([at(11), fixable]), after(writes))).toMatchObject({ close: [], create: undefined })
    expect(plan(publicationOf([fixable]), after(writes)).close).toHaveLength(1)
  })

  it("adds nothing on a second run, however many repeats there are", () => {
    const publication = publicationOf(
      Array.from({ length: 700 }, (_, column) => at(10 + (column % 9), { column: column + 1 }))
    )
    const writes = plan(publication, nothing)
    expect(writes.create!.comments.map(({ body }) => body.length < 65_536)).toEqual([true])
    expect(plan(publication, after(writes)).create).toBeUndefined()
  })

  it("posts the summary alone when no comment is allowed", () => {
    expect(plan(publicationOf([at(10)], {}, 0), nothing).create).toMatchObject({ comments: [] })
  })

  it.each<[string, Partial<Report>, number]>([
    ["ran", {}, 1],
    ["could not run", { checks: [{ name: "rules", status: "errored" }] }, 0],
    ["was skipped", { checks: [{ name: "rules", status: "skipped" }] }, 0],
    ["passed over the file", { skipped: [{ path: "a.ts", reason: "syntax error" }] }, 0]
  ])("when the check of a missing finding %s", (_, report, closed) => {
    const posted = after(plan(publicationOf([at(10)]), nothing))
    expect(plan(publicationOf([], report), posted).close).toHaveLength(closed)
  })

  it("comments on the new one of two findings that read the same", () => {
    const twin = (line: number) => at(line, { excerpt: "same" })
    const posted = after(plan(publicationOf([twin(15)]), nothing))
    expect(placesIn(plan(publicationOf([twin(10), twin(15)]), posted))).toEqual([[10, 10]])
  })
})

describe("markerOf", () => {
  const body = withMarker({ kind: "audit", job }, "Text")

  it("reads the first line, however GitHub stored its ending", () => {
    expect(markerOf(body.replaceAll("\n", "\r\n"))).toEqual({ kind: "audit", job })
  })

  it.each([`Quoted:\n${body}`, `> ${body}`, body.replace("bylaws:1", "bylaws:2"), body.replace("{", "[")])(
    "finds none in %j",
    (text) => expect(markerOf(text)).toBeUndefined()
  )
})
