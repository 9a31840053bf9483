import * as Schema from "effect/Schema"

const Globs = Schema.Array(Schema.NonEmptyString)

export const globsOption = (description: string): Schema.optionalWith<typeof Globs, { default: () => Array<never> }> =>
  Schema.optionalWith(Globs, { default: (): Array<never> => [] }).annotations({ description })
