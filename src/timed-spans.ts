import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import * as LogLevel from "effect/LogLevel"
import * as Runtime from "effect/Runtime"
import * as Tracer from "effect/Tracer"

/** Turns on the debug log, which gets each span's name and duration as it ends. */
export const withTimedSpans: <A, E, R>(program: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R> = Effect.fnUntraced(
  function* <A, E, R>(program: Effect.Effect<A, E, R>) {
    const log = Runtime.runFork(yield* Effect.runtime())
    const inner = yield* Effect.tracer
    const tracer = Tracer.make({
      context: (run, fiber) => inner.context(run, fiber),
      span: (name, parent, context, links, startTime, kind) => {
        const span = inner.span(name, parent, context, links, startTime, kind)
        const end = span.end.bind(span)
        span.end = (endTime, exit) => {
          end(endTime, exit)
          log(Effect.logDebug(`${name}: ${(endTime - startTime) / 1_000_000n} ms`))
        }
        return span
      }
    })
    return yield* Effect.withTracer(program, tracer)
  },
  (timed) => Logger.withMinimumLogLevel(timed, LogLevel.Debug)
)
