import type { Rule } from "../rule.ts"
import { brandedIds } from "./branded-ids.ts"
import { itEffect } from "./it-effect.ts"
import { noAsync } from "./no-async.ts"
import { noFloating } from "./no-floating.ts"
import { noLayerFactory } from "./no-layer-factory.ts"
import { noNestedRun } from "./no-nested-run.ts"
import { noThrow } from "./no-throw.ts"
import { noTryCatch } from "./no-try-catch.ts"
import { preferFn } from "./prefer-fn.ts"
import { preferLayerSync } from "./prefer-layer-sync.ts"
import { preferOption } from "./prefer-option.ts"
import { preferSchema } from "./prefer-schema.ts"
import { serviceClass } from "./service-class.ts"
import { serviceTag } from "./service-tag.ts"
import { taggedErrors } from "./tagged-errors.ts"
import { useClock } from "./use-clock.ts"
import { useCommand } from "./use-command.ts"
import { useTerminal } from "./use-terminal.ts"

export const effectRules: ReadonlyArray<Rule> = [
  serviceClass,
  serviceTag,
  preferFn,
  preferSchema,
  brandedIds,
  taggedErrors,
  noThrow,
  noTryCatch,
  noAsync,
  preferOption,
  useClock,
  useTerminal,
  useCommand,
  noFloating,
  noNestedRun,
  noLayerFactory,
  preferLayerSync,
  itEffect
]
