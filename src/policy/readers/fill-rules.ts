import { type Force, weakerOf } from "../../domain/policy.ts"
import { groupBy } from "../../domain/groups.ts"
import { isNarrated } from "../directives/plainness.ts"
import { isOwnVoice, languageFilesOf } from "../documents/languages.ts"
import { type Passage, quoteWithLead } from "../documents/passages.ts"
import type { Statement } from "../documents/statement.ts"
import type { Grounds } from "../grounding/grounds.ts"
import { intersect } from "../grounding/places.ts"
import { exceptionsOf, scopeOf } from "../grounding/scope.ts"
import { readBannedNames } from "./banned-names.ts"
import { readBoundaries } from "./boundaries.ts"
import { readChosenLibraries, withoutSharedJobs } from "./libraries.ts"
import { readMigrations } from "./migrations.ts"
import { readPlacement } from "./placement.ts"
import type { Filled, Reader } from "./reader.ts"

/** The names in a sentence that draws a boundary are banned only inside it. */
const readBans: Reader = (passage, grounds) => {
  const boundaries = readBoundaries(passage, grounds)
  return boundaries.length > 0 ? boundaries : readBannedNames(passage, grounds)
}

const readers = [readBans, readChosenLibraries, readPlacement, readMigrations]

const statementOf = (
  filled: Filled,
  passage: Passage,
  language: ReadonlyArray<string>,
  grounds: Grounds
): Statement => {
  const { at, directive, files, id, limit, options } = filled
  const section = scopeOf(passage, files ? undefined : directive, at, grounds)
  const scope =
    files && files.length > 0
      ? { files, except: [] }
      : filled.namesItsFiles
        ? { ...section, unplaced: undefined }
        : section
  const { except, hedged } = exceptionsOf(passage, directive, at, grounds)
  const limits: Array<Force> = [
    limit,
    hedged ? "advice" : "order",
    "isPartial" in scope && scope.isPartial ? "tentative" : "order"
  ]
  return {
    ...scope,
    files: intersect(scope.files, language),
    except: [...scope.except, ...except, ...(filled.except ?? [])],
    id,
    wording: {},
    affirms: true,
    force: limits.reduce(weakerOf, directive.force),
    options,
    passage,
    quote: quoteWithLead(passage),
    at
  }
}

/** The general rules that the sentences fill in with their own names. What a wording has already read is left to its rule. */
export const filledRules = (
  passages: ReadonlyArray<Passage>,
  stated: ReadonlyArray<Statement>,
  grounds: Grounds
): Array<Statement> => {
  const byPassage = groupBy(stated, ({ passage }) => passage)
  const statements = passages.filter(isOwnVoice).flatMap((passage) => {
    const isTaken = ({ at, id }: Filled): boolean =>
      (byPassage.get(passage) ?? []).some(
        (other) => other.id === id || (other.at.start < at.end && at.start < other.at.end)
      )
    const filled = readers
      .flatMap((read) => read(passage, grounds))
      .filter((one) => !isTaken(one) && !isNarrated(one.directive, passage))
    const language = filled.length > 0 ? languageFilesOf(passage) : undefined
    return language ? filled.map((one) => statementOf(one, passage, language, grounds)) : []
  })
  return withoutSharedJobs(statements, passages)
}
