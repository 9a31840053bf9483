import * as Cause from "effect/Cause"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"

export class GitError extends Schema.TaggedError<GitError>()("GitError", { message: Schema.String }) {}

export class ConfigError extends Schema.TaggedError<ConfigError>()("ConfigError", { message: Schema.String }) {}

/** A flag, action input or saved report that cannot be used as given. */
export class InputError extends Schema.TaggedError<InputError>()("InputError", { message: Schema.String }) {}

export type UserError = ConfigError | GitError | InputError

/** What to tell a user, without a stack trace. */
export const explainFailure = (cause: Cause.Cause<{ readonly message: string }>): string =>
  Option.match(Cause.failureOption(cause), {
    onSome: ({ message }) => message,
    onNone: () =>
      `Stopped on a fault of its own, which is worth reporting: ${String(Cause.squash(cause)).slice(0, 500)}`
  })
