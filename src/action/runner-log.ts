import * as core from "@actions/core"
import type * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import { printable } from "../report/escape.ts"
import type { Redact } from "./redact.ts"

/** The problem matchers that setup-node registers for tsc and ESLint start at a line that is not indented. */
const info = (text: string): void => core.info(text.replace(/\n(?=.)/g, "\n  "))

const writers: Record<string, (text: string) => void> = {
  Fatal: core.error,
  Error: core.error,
  Warning: core.warning,
  Info: info
}

/** Sends Effect's logs to the runner's levels. */
export const runnerLogger = (redact: Redact): Layer.Layer<never> =>
  Logger.replace(
    Logger.defaultLogger,
    Logger.make(({ logLevel, message }) => {
      const write = writers[logLevel._tag] ?? core.debug
      write(printable(redact([message].flat().join(" "))))
    })
  )
