import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import type * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import { printable } from "../report/escape.ts"
import { type Palette, paletteOf } from "../report/palette.ts"

const wantsColour = ({ FORCE_COLOR, NO_COLOR, TERM }: NodeJS.ProcessEnv): boolean =>
  FORCE_COLOR ? FORCE_COLOR !== "0" : !NO_COLOR && TERM !== "dumb" && process.stdout.isTTY === true

export const palette: Effect.Effect<Palette> = Effect.sync(() => paletteOf(wantsColour(process.env)))

const clearLine = "\r\x1b[K"

/** Standard output holds the report alone. */
export const StderrLogger: Layer.Layer<never> = Logger.replace(
  Logger.defaultLogger,
  Logger.make(({ message }) => {
    process.stderr.write(`${process.stderr.isTTY ? clearLine : ""}${printable([message].flat().join(" "))}\n`)
  })
)

/** Without progress, and without the logs that report no problem. */
export const quietly = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Logger.withMinimumLogLevel(effect, LogLevel.Warning)

/** A bar on a terminal, for work of at least `fewest` items. */
export const progressOf =
  (items: string, fewest: number) =>
  (done: number, total: number): Effect.Effect<void> =>
    Effect.map(FiberRef.get(FiberRef.currentMinimumLogLevel), (level) => {
      if (!process.stderr.isTTY || total < fewest || LogLevel.greaterThan(level, LogLevel.Info)) return
      const filled = Math.round((done / total) * 24)
      process.stderr.write(
        done === total
          ? clearLine
          : `${clearLine}${"█".repeat(filled)}${"░".repeat(24 - filled)} ${done} of ${total} ${items}`
      )
    })
