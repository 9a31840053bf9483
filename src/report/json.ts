import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import { isRecord } from "effect/Predicate"
import * as Schema from "effect/Schema"
import { InputError } from "../domain/errors.ts"
import { resolvePath } from "../domain/paths.ts"
import { Report } from "../domain/report.ts"
import { truncate } from "../domain/words.ts"

/** An Actions runner takes `##[` anywhere in a line for a command, so JSON spells it another way. */
export const toJson = (value: unknown): string => JSON.stringify(value, undefined, 2).replaceAll("##[", "#\\u0023[")

/** Encoding puts the keys in the schema's order, so that equal reports are equal text. */
export const renderJson = (report: Report): string => toJson(Schema.encodeSync(Report)(report))

const isRepositoryPath = (path: string): boolean => path !== "" && resolvePath("", path) === path

/** A saved report may come from a fork's run, so nothing in it is trusted beyond its shape. */
export const parseReport = (name: string, text: string): Either.Either<Report, InputError> =>
  Either.gen(function* () {
    const invalid = (why: string): InputError =>
      new InputError({ message: `${name} is not a Bylaws report: ${truncate(why, 300)}` })
    const json = yield* Either.try({
      try: (): unknown => JSON.parse(text),
      catch: () => invalid("it is not JSON. Save one with --format json.")
    })
    if (isRecord(json) && typeof json.version === "number" && json.version > 1) {
      return yield* Either.left(
        new InputError({ message: `${name} has report version ${json.version}, which needs a newer Bylaws.` })
      )
    }
    const report = yield* Either.mapLeft(Schema.decodeUnknownEither(Report)(json), (error) => {
      const [issue] = ParseResult.ArrayFormatter.formatErrorSync(error)
      return invalid(issue?.path.length ? `${issue.path.join(".")}: ${issue.message}` : "it is not an object.")
    })
    const stray = report.findings
      .flatMap(({ path, source }) => [path, source?.path])
      .find((path) => path !== undefined && !isRepositoryPath(path))
    return stray === undefined ? report : yield* Either.left(invalid(`"${stray}" is not a path within a repository.`))
  })
