import * as Effect from "effect/Effect"
import type { Change, ChangedFile } from "../domain/change.ts"
import type { GitError } from "../domain/errors.ts"
import type { PullRequest, PushedFile } from "../domain/pull-request.ts"
import { decode } from "../source/decode.ts"
import { skipReasonOfPath } from "../source/provenance.ts"
import { Blobs } from "./blobs.ts"
import { readChange } from "./change.ts"
import type { Git } from "./git.ts"

/** Keeps git's command line within what Windows allows. */
const pathsAtOnce = 100

/** The paths at which one of two changes has something that the other lacks. */
const differingPaths = (then: Change, now: Change): Array<string> => {
  const keyOf = ({ blob, path }: ChangedFile): string => `${blob ?? ""} ${path}`
  const onlyIn = (one: Change, other: Change): Array<ChangedFile> => {
    const known = new Set(other.files.map(keyOf))
    return one.files.filter((file) => !known.has(keyOf(file)))
  }
  const files = [...onlyIn(then, now), ...onlyIn(now, then)].filter(
    ({ kind, opaque, path }) => kind === "file" && !opaque && !skipReasonOfPath(path, kind, {})
  )
  return [...new Set(files.flatMap(({ oldPath, path }) => [oldPath, path]))]
}

const readPushedFiles = Effect.fnUntraced(function* (then: Change, now: Change) {
  const paths = differingPaths(then, now)
  const files: Array<ChangedFile> = []
  for (let start = 0; start < paths.length; start += pathsAtOnce)
    files.push(...(yield* readChange(then.head, now.head, paths.slice(start, start + pathsAtOnce))).files)

  const ids = [...new Set(files.flatMap(({ blob, oldBlob }) => [blob ?? [], oldBlob ?? []].flat()))]
  const contents = yield* (yield* Blobs).read(ids)
  const texts = new Map(
    contents.map((content, index) => [ids[index], content.kind === "bytes" ? decode(content.bytes).text : undefined])
  )
  return files.flatMap((file): Array<PushedFile> => {
    const [before, after] = [file.oldBlob, file.blob].map((id) => (id ? texts.get(id) : ""))
    return before === undefined || after === undefined ? [] : [{ file, before, after }]
  })
})

/** Adds the text of each file that has changed since the description was written. */
export const withPushedFiles = (
  pullRequest: PullRequest | undefined,
  change: Change | undefined
): Effect.Effect<PullRequest | undefined, GitError, Git | Blobs> => {
  const history = pullRequest?.history
  return history && change
    ? Effect.map(readPushedFiles(history.described, change), (pushed) => ({
        ...pullRequest,
        history: { ...history, pushed }
      }))
    : Effect.succeed(pullRequest)
}
