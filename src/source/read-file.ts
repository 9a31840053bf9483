import * as FileSystem from "@effect/platform/FileSystem"
import * as Effect from "effect/Effect"
import { InputError } from "../domain/errors.ts"
import { decode } from "./decode.ts"

/** Reads a file that the user named, however it was saved. `what` is its role, for the error. */
export const readNamedFile = (what: string, path: string): Effect.Effect<string, InputError, FileSystem.FileSystem> => {
  const unusable = (why: string): InputError =>
    new InputError({ message: `The ${what} ${path} cannot be read: ${why}.` })
  return Effect.flatMap(FileSystem.FileSystem, (fs) => fs.readFile(path)).pipe(
    Effect.mapError((error) =>
      unusable(error._tag === "SystemError" && error.reason === "NotFound" ? "there is no such file" : error.message)
    ),
    Effect.map(decode),
    Effect.flatMap(({ text, unreadable }) =>
      text === undefined ? unusable(`it is ${unreadable}`) : Effect.succeed(text)
    )
  )
}
