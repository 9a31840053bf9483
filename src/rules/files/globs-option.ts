import * as Schema from "effect/Schema"
import { Glob } from "../../source/globs.ts"

const Globs = Schema.Array(Glob)

export const globsOption = (description: string): Schema.optionalWith<typeof Globs, { default: () => Array<never> }> =>
  Schema.optionalWith(Globs, { default: (): Array<never> => [] }).annotations({ description })
