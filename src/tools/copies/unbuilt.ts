import * as Effect from "effect/Effect"
import { nameOf } from "../../domain/paths.ts"
import type { Platform } from "../../git/layer.ts"
import { exists } from "../installed.ts"
import type { Diagnostic } from "../readers/diagnostic.ts"
import type { Copy } from "./scratch-copy.ts"

/** The ignored output that a copy was not given, and that no command has built there since. */
export const unbuiltIn = ({ omitted, root }: Copy): Effect.Effect<Array<string>, never, Platform> =>
  Effect.filter(omitted, (entry) => exists({ root, folder: "" }, entry), { negate: true })

const unresolved =
  /cannot find (?:module|name|namespace|type definition|global)|could not find a declaration|has no exported member|has not been built|cannot read file|not found|unable to resolve|implicitly has|is of type 'unknown'/i
const untypedRule = /no-unsafe-|unresolved|no-missing-|no-redundant-type/

/** Whether a diagnostic may say no more than that this output is missing. */
export const mayStemFrom = (unbuilt: ReadonlyArray<string>, { code = "", message }: Diagnostic): boolean => {
  if (unbuilt.length === 0) return false
  // Generated declarations, as in `env.d.ts` or `.nuxt`, also add members to types that exist without them.
  const lacksMembers = unbuilt.some((entry) => /^\.|\.d\.ts$/.test(nameOf(entry)))
  return unresolved.test(message) || untypedRule.test(code) || (lacksMembers && /does not exist/.test(message))
}
