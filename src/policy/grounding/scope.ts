import { testGlobs } from "../../rules/vocabulary.ts"
import { phrase } from "../../rules/wording.ts"
import { withoutAsides } from "../../text/clauses.ts"
import { codeIn, type Words, wordsIn } from "../../text/prose.ts"
import type { Span } from "../../text/span.ts"
import type { Directive, Qualifier } from "../directives/directive.ts"
import { laterExceptionsTo } from "../directives/exceptions.ts"
import { isAnotherPoint } from "../directives/qualifiers.ts"
import type { Passage } from "../documents/passages.ts"
import type { Grounds } from "./grounds.ts"
import { intersect, pathsIn, placesIn } from "./places.ts"
import { groundQualifier, groundTitle, type Scope } from "./qualifier.ts"

/** The qualifiers that bear on the words at `at`: those that open the sentence, its subject, and those that follow. */
const qualifiersFor = (passage: Passage, { qualifiers, things, polarity }: Directive, at: Span): Array<Qualifier> => {
  const follows = (qualifier: Qualifier): boolean => {
    const between = withoutAsides(passage.masked.slice(at.end, qualifier.start))
    if (qualifier.kind === "condition") return /^(?: +[\w¤-]+){0,2} +$/.test(between)
    return !isAnotherPoint(between, qualifier.kind === "place" && pathsIn(wordsIn(passage, qualifier)).length > 0)
  }
  const isOpening = ({ kind, start }: Qualifier): boolean =>
    kind === "subject" || kind === "label" || /^\W*(?:\w+ )?$/.test(passage.masked.slice(0, start))
  const own = qualifiers.filter((one) => (one.start >= at.end ? follows(one) : one.end <= at.start && isOpening(one)))
  // In "export fixtures as named exports", the object is what the order is about.
  const [object] = things
  const isMeans = things.findLast(({ start }) => start <= at.start)?.role === "means"
  return polarity === "for" && isMeans && object ? [...own, { ...object, kind: "purpose" }] : own
}

/** A block that opens with a path, as the lines of a folder map do, is about that path in all of its sentences. */
const groundOpening = ({ opening }: Passage, at: Span, isFirst: boolean, grounds: Grounds): Partial<Scope> => {
  const head = /^¤+(?:(?:, | and | or )¤+)*(?=:| - | \(|$)|^\w+(?: \w+)? \(¤+\)(?=:| - )/.exec(opening.masked)?.[0]
  if (head === undefined || (isFirst && at.start < head.length)) return {}
  const words = wordsIn(opening, { start: 0, end: head.length })
  const files = [...pathsIn(words).map(grounds.glob), ...codeIn(words).flatMap(grounds.workspaceNamed)]
  return files.length > 0 ? { files } : {}
}

/** Where a statement holds, by its own words, its block and the headings above it. Nothing ungrounded widens it. */
export const scopeOf = (passage: Passage, directive: Directive | undefined, at: Span, grounds: Grounds): Scope => {
  const titles = passage.above.map((title) => groundTitle(title, title.isTitle, grounds))
  const nearby = grounds.under(titles.map((scope) => scope.files ?? []).reduce(intersect, []))
  const ground = (qualifier: Qualifier) => groundQualifier(qualifier.kind, wordsIn(passage, qualifier), nearby)
  const own = (directive ? qualifiersFor(passage, directive, at) : []).map(ground)
  // A condition further on in the same stretch may be on another thing, or on this one.
  const hasLooseCondition = (directive?.qualifiers ?? []).some(
    (one) =>
      one.kind === "condition" &&
      one.start >= at.end &&
      !/[,;]/.test(passage.masked.slice(at.end, one.start)) &&
      ground(one).isCase
  )
  const outer = [...titles, groundOpening(passage, at, !passage.previous, nearby)]
  const files = own.flatMap((scope) => scope.files ?? [])
  const section = outer.map((scope) => scope.files ?? []).reduce(intersect, [])
  const isPlaced = files.length > 0
  const vague = [...own.filter(({ isCase }) => isCase || !isPlaced), ...(isPlaced || section.length > 0 ? [] : outer)]
  return {
    files: intersect(section, files),
    except: own.flatMap((scope) => scope.except ?? []),
    unplaced: vague.find(({ unplaced }) => unplaced)?.unplaced,
    isInferred: [...own, ...(isPlaced ? [] : outer)].some(({ isInferred }) => isInferred),
    isPartial: own.some(({ isPartial }) => isPartial) || hasLooseCondition
  }
}

export interface Exceptions {
  readonly except: ReadonlyArray<string>
  /** One of them is for a person to judge, as in "unless a library needs it". */
  readonly hedged: boolean
}

const listsTests = phrase`(and|or)( in)? tests|(and|or)( in)? test files|(tests|test files)(,| and| or)`

export const exceptionsOf = (passage: Passage, { exceptions }: Directive, at: Span, { glob }: Grounds): Exceptions => {
  const own: Array<Words> = exceptions
    .filter(({ end, start }) => start >= at.end || end <= at.start)
    .map((span) => wordsIn(passage, span))
  const found = [...own, ...laterExceptionsTo(passage)].map((words) => {
    const paths = pathsIn(words)
    const places = paths.length > 0 ? [...paths, ...(listsTests.test(words.masked) ? testGlobs : [])] : placesIn(words)
    return { places, isExact: paths.length > 0 || String(places) === String(testGlobs) }
  })
  return { except: found.flatMap(({ places }) => places.map(glob)), hedged: found.some(({ isExact }) => !isExact) }
}
