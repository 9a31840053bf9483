import * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import type * as Scope from "effect/Scope"
import { GitError } from "../domain/errors.ts"

/** Removed when the scope closes. A virus scanner or a slow child may hold it, and that must not cost the review. */
export const temporaryFolder: Effect.Effect<string, GitError, FileSystem.FileSystem | Scope.Scope> = Effect.flatMap(
  FileSystem.FileSystem,
  (fs) =>
    Effect.acquireRelease(
      Effect.mapError(
        fs.makeTempDirectory({ prefix: "bylaws-" }),
        ({ message }) => new GitError({ message: `Could not make a temporary folder: ${message}` })
      ),
      (folder) =>
        Effect.catchAll(fs.remove(folder, { recursive: true, force: true }), ({ message }) =>
          Effect.logInfo(`Could not remove the temporary folder ${folder}: ${message}`)
        )
    )
)
