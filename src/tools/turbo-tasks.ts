import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { parseJsonObject } from "../source/json.ts"

const Names = Schema.optional(Schema.Array(Schema.String))
const Tasks = Schema.optional(
  Schema.Record({ key: Schema.String, value: Schema.Struct({ dependsOn: Names, with: Names }) })
)
const decodeConfig = Schema.decodeUnknownOption(Schema.Struct({ tasks: Tasks, pipeline: Tasks }))

/** `^build`, `web#build` and `build` all run scripts named `build`. */
export const scriptOfTask = (task: string): string => task.slice(task.indexOf("#") + 1).replace(/^\^/, "")

/** Pairs each script of a turbo.json with one that turbo also runs for it. */
export const parseTaskLinks = (text: string): Array<readonly [string, string]> => {
  const config = Option.getOrUndefined(decodeConfig(parseJsonObject(text)))
  return Object.entries({ ...config?.pipeline, ...config?.tasks }).flatMap(([task, links]) =>
    [...(links.dependsOn ?? []), ...(links.with ?? [])].map(
      (other) => [scriptOfTask(task), scriptOfTask(other)] as const
    )
  )
}
