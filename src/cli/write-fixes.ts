import * as FileSystem from "@effect/platform/FileSystem"
import * as Path from "@effect/platform/Path"
import * as Effect from "effect/Effect"
import type { Finding, Fix } from "../domain/finding.ts"
import { groupBy } from "../domain/groups.ts"
import { Git } from "../git/git.ts"
import type { Workspace } from "../git/layer.ts"
import { decodeExactly, encode } from "../source/decode.ts"
import { applyFixes, hasFix, mergeFixes } from "../source/fixes.ts"

/** Writes beside the file and renames, so that an interruption leaves the old file or the new one. */
const replaceFile = Effect.fnUntraced(function* (file: string, bytes: Uint8Array) {
  const fs = yield* FileSystem.FileSystem
  const path = yield* Path.Path
  const { mode } = yield* fs.stat(file)
  const draft = path.join(
    yield* fs.makeTempDirectoryScoped({ directory: path.dirname(file), prefix: ".bylaws-" }),
    "draft"
  )
  yield* fs.writeFile(draft, bytes)
  yield* fs.chmod(draft, mode)
  yield* fs.rename(draft, file)
}, Effect.scoped)

const fixFile = Effect.fnUntraced(function* (name: string, findings: ReadonlyArray<Finding & { readonly fix: Fix }>) {
  const fs = yield* FileSystem.FileSystem
  const path = yield* Path.Path
  const leave = (why: string) => Effect.as(Effect.logWarning(`${name} is not fixed: ${why}.`), 0)
  const file = path.join(yield* fs.realPath((yield* Git).root), name)
  if ((yield* fs.realPath(file)) !== file) return yield* leave("it is behind a symbolic link")
  const { encoding, text: saved } = decodeExactly(yield* fs.readFile(file))
  const { applied, text } = applyFixes(saved, mergeFixes(findings))
  if (applied.length === 0) return yield* leave("the working copy differs from what was reviewed")
  const bytes = encode(text, encoding)
  if (!bytes) return yield* leave("its encoding cannot hold the fixed text")
  yield* replaceFile(file, bytes)
  return applied.length
})

/** Applies the findings' fixes to the working tree, and counts those applied. */
export const writeFixes = (findings: ReadonlyArray<Finding>): Effect.Effect<number, never, Workspace> =>
  Effect.reduce(
    groupBy(findings.filter(hasFix), ({ path }) => path ?? ""),
    0,
    (total, [name, own]) =>
      fixFile(name, own).pipe(
        Effect.catchAll((error) => Effect.as(Effect.logWarning(`${name} is not fixed: ${error.message}`), 0)),
        Effect.map((applied) => total + applied)
      )
  )
