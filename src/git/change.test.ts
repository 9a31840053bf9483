import { it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import * as fc from "effect/FastCheck"
import * as Layer from "effect/Layer"
import { expect } from "vitest"
import { TestRepository } from "../../test/repository.ts"
import { ObjectId } from "../domain/change.ts"
import { newLineOf } from "../domain/line-mapping.ts"
import { NodePlatform } from "../platform.ts"
import { BatchReader } from "./batch-reader.ts"
import { readChange } from "./change.ts"
import { repositoryAt } from "./layer.ts"

const lastChange = (repository: TestRepository) =>
  readChange(
    ObjectId.make(repository.git("rev-parse", "HEAD^")),
    ObjectId.make(repository.git("rev-parse", "HEAD"))
  ).pipe(Effect.provide(Layer.provide(repositoryAt(repository.root), NodePlatform)))

const line = fc.constantFrom(
  "a",
  "b",
  "",
  "é",
  "++ b/x",
  "-- a/x",
  "@@ -1 +1 @@",
  "diff --git a/x b/x",
  "\\ No newline at end of file",
  "Binary files a and b differ"
)
const side = fc.record({
  lines: fc.array(line, { maxLength: 12 }),
  ending: fc.constantFrom("\n", "\r\n"),
  last: fc.constantFrom("", "end")
})
const pairs = fc.sample(fc.tuple(side, side), { seed: 7, numRuns: 200 })
const linesOf = ({ last, lines }: (typeof pairs)[0][0]) => [...lines, ...(last ? [last] : [])]
const filesOf = (at: 0 | 1) =>
  Object.fromEntries(
    pairs.map((pair, index) => [`${index} é'.txt`, [...pair[at].lines, pair[at].last].join(pair[at].ending)])
  )

it.live("reads hunks that turn the old lines into the new ones, and maps each kept line", () =>
  Effect.gen(function* () {
    const repository = TestRepository.create(filesOf(0))
    repository.commit(filesOf(1))
    const { files } = yield* lastChange(repository)
    expect(files.length).toBeGreaterThan(190)
    for (const { hunks, path } of files) {
      const [before = [], after = []] = pairs[Number.parseInt(path)]!.map(linesOf)
      const rebuilt = [...before]
      for (const { added, newStart, removed } of hunks)
        expect(rebuilt.splice(newStart - 1, removed.length, ...added)).toEqual(removed)
      expect(rebuilt).toEqual(after)
      const kept = before.flatMap((text, index) =>
        newLineOf(hunks, index + 1) === undefined ? [] : [[text, after[newLineOf(hunks, index + 1)! - 1]]]
      )
      expect(kept).toHaveLength(before.length - hunks.flatMap(({ removed }) => removed).length)
      for (const [old, fresh] of kept) expect(fresh).toBe(old)
    }
  })
)

it.live("keeps each patch with its file past renames, binaries, and changes of mode and type", () =>
  Effect.gen(function* () {
    const repository = TestRepository.create({
      a: "becomes a link\n",
      b: "mode\n",
      c: Uint8Array.of(0, 1, 2),
      d: "moves\n",
      empty: "",
      z: "old\n"
    })
    repository.write({ c: Uint8Array.of(0, 1, 3), d: null, e: "moves\n", empty: null, z: "new\n" }).git("add", "-A")
    repository.git("update-index", "--cacheinfo", `120000,${repository.git("rev-parse", ":b")},a`, "--chmod=+x", "b")
    repository.git("commit", "-qm", "Mixed")
    const { files } = yield* lastChange(repository)
    expect(
      files.map(({ hunks, kind, oldPath, opaque, path, status }) => [
        status,
        kind,
        oldPath,
        path,
        opaque,
        hunks.flatMap(({ added }) => added)
      ])
    ).toEqual([
      ["added", "symlink", "a", "a", false, ["mode"]],
      ["modified", "file", "b", "b", false, []],
      ["modified", "file", "c", "c", true, []],
      ["renamed", "file", "d", "e", false, []],
      ["deleted", "file", "empty", "empty", false, []],
      ["modified", "file", "z", "z", false, ["new"]]
    ])
  })
)

it("reads the same blobs wherever the stream is cut", () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.uint8Array())), fc.integer({ min: 1, max: 40 }), (blobs, step) => {
      const stream = Buffer.concat(
        blobs.flatMap((blob) =>
          blob ? [Buffer.from(`id blob ${blob.length}\n`), blob, Buffer.from("\n")] : [Buffer.from("id missing\n")]
        )
      )
      const reader = new BatchReader()
      for (let offset = 0; offset < stream.length; offset += step) reader.push(stream.subarray(offset, offset + step))
      expect(reader.blobs.map((blob) => (blob.kind === "bytes" ? Uint8Array.from(blob.bytes) : null))).toEqual(blobs)
    }),
    { seed: 7 }
  )
})
