import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import * as Stream from "effect/Stream"
import type { ObjectId } from "../domain/change.ts"
import { GitError } from "../domain/errors.ts"
import { BatchReader, type BlobContent } from "./batch-reader.ts"
import { Git } from "./git.ts"

/** Reads every blob of a run through one git process. */
export class Blobs extends Effect.Service<Blobs>()("@bylaws/Blobs", {
  scoped: Effect.gen(function* () {
    const git = yield* Git
    const requests = yield* Queue.unbounded<Uint8Array>()
    const child = yield* git.start(["cat-file", "--batch"], { input: Stream.fromQueue(requests) })
    const pull = yield* Stream.toPull(child.stdout)
    const turn = yield* Effect.makeSemaphore(1)
    const reader = new BatchReader()
    const stopped = new GitError({ message: "git cat-file stopped early: the repository's objects could not be read." })

    /** The contents come back in the order of `ids`. */
    const read = Effect.fnUntraced(
      function* (ids: ReadonlyArray<ObjectId>): Effect.fn.Return<Array<BlobContent>, GitError> {
        if (ids.length > 0) yield* Queue.offer(requests, Buffer.from(`${ids.join("\n")}\n`))
        while (reader.blobs.length < ids.length) {
          for (const chunk of yield* Effect.mapError(pull, () => stopped)) reader.push(chunk)
        }
        return reader.blobs.splice(0)
      },
      // An answer that is left half read would be taken for the next request's.
      Effect.uninterruptible,
      turn.withPermits(1)
    )

    return { read }
  })
}) {}
