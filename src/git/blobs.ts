import * as Effect from "effect/Effect"
import type { ObjectId } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import { BatchReader, type BlobContent } from "./batch-reader.ts"
import { Git } from "./git.ts"
import { prefetcherOf } from "./prefetch.ts"

/** Reads every blob of a run through one git process. */
export class Blobs extends Effect.Service<Blobs>()("@bylaws/Blobs", {
  scoped: Effect.gen(function* () {
    const git = yield* Git
    const ask = yield* git.converse(["cat-file", "--batch"])
    const prefetch = prefetcherOf(git)
    const turn = yield* Effect.makeSemaphore(1)

    /** The contents come back in the order of `ids`. */
    const read = Effect.fnUntraced(
      function* (ids: ReadonlyArray<ObjectId>): Effect.fn.Return<Array<BlobContent>, GitError> {
        const reader = new BatchReader()
        const receive = (chunk: Buffer): boolean => {
          reader.push(chunk)
          return reader.blobs.length === ids.length
        }
        if (ids.length > 0) yield* ask(`${ids.join("\n")}\n`, receive)
        return reader.blobs
      },
      // An answer that is left half read would be taken for the next request's.
      Effect.uninterruptible,
      turn.withPermits(1)
    )

    return { prefetch, read: (ids: ReadonlyArray<ObjectId>) => Effect.zipRight(prefetch(ids), read(ids)) }
  })
}) {}
