import { Script } from "node:vm" // bylaws-disable-file no-node-imports -- nothing else can stop code that never yields
import { limits } from "../domain/limits.ts"

const slot = Symbol.for("bylaws.limited")
let call: Script | undefined

export class TimeLimitError extends RangeError {}

/** Runs work that a repository's config can make endless, such as a pattern. It throws when the time is up. */
export const withinTimeLimit = <A>(work: () => A): A => {
  Reflect.set(globalThis, slot, work)
  try {
    call ??= new Script(`globalThis[Symbol.for("${slot.description}")]()`)
    return call.runInThisContext({ timeout: limits.patternSeconds * 1000, displayErrors: false })
  } catch (error) {
    const isLate = Reflect.get(Object(error), "code") === "ERR_SCRIPT_EXECUTION_TIMEOUT"
    throw isLate ? new TimeLimitError(`it was stopped after ${limits.patternSeconds} seconds`) : error
  } finally {
    Reflect.deleteProperty(globalThis, slot)
  }
}
