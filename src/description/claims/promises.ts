import type { ChangedFile } from "../../domain/change.ts"
import { isProgram, languageOf } from "../../source/language.ts"
import { addedLinesOf, declaredBy, removedLinesOf, tokensOf } from "../code-words.ts"
import { listOf, quoted } from "../draft.ts"
import { runtimeDependencyOf } from "../facts/dependencies.ts"
import { type Line, linesOfDiff } from "../facts/lines.ts"
import { placeOf, type Push } from "../facts/push.ts"
import { isEntry, type Surface, surfaceOf } from "../facts/surface.ts"
import { isChangelog, roleOf } from "../file-roles.ts"
import type { Passage } from "../passages.ts"
import { countShared, termsOf } from "../terms.ts"
import { bestOf, type Contradiction } from "./contradiction.ts"

const adds = String.raw`add(?:s|ed|ing)?|new|wrote|written|includ(?:es?|ed)|updat(?:es?|ed)|extend(?:s|ed)?|provided|cover(?:s|ed)?`
const tellsOfAdding = (thing: string): RegExp =>
  new RegExp(
    String.raw`\b(?:${adds})\b.{0,80}?\b(?:${thing})\b|\b(?:${thing})\b.{0,80}?\b(?:added|updated|included|written|cover(?:s|ing)?|asserts?|asserting|gains?)\b`,
    "i"
  )

/** A template's "if needed" promises nothing, and neither does "no tests were added". */
const isHedged =
  /\b(?:no|not|without|n\/a|(?:if|where|when|as) (?:\w+ ){0,2}(?:needed|necessary|applicable|appropriate|required|relevant))\b|n't\b/i

const testCase =
  /^\s*(?:(?:it|test)(?:\.\w+)*(?:\(|`)|(?:async )?def test_|func (?:Test|Fuzz)|t\.Run\(|#\[(?:\w+::)?(?:rs)?test\b)/

const addsTo = (file: ChangedFile): boolean => file.opaque || addedLinesOf(file).length > 0

const companions = [
  {
    what: "tests",
    words: tellsOfAdding(
      String.raw`(?<!existing (?:\w+ )?|\b(?:for|in|by|during) (?:the )?)(?:tests?(?! plan| suite| pass)|specs|test coverage|regression coverage)`
    ),
    isOne: (file: ChangedFile) =>
      addsTo(file) && (roleOf(file.path) === "test" || addedLinesOf(file).some((line) => testCase.test(line)))
  },
  {
    what: "a changelog entry",
    words: tellsOfAdding("change ?log|changesets?|release notes?"),
    isOne: (file: ChangedFile) => addsTo(file) && isChangelog(file.path)
  },
  {
    what: "documentation",
    words: new RegExp(`${tellsOfAdding("docs|documentation|readme").source}|\\bdocumented in\\b`, "i"),
    isOne: (file: ChangedFile) =>
      addsTo(file) && !isChangelog(file.path) && ["document", "example"].includes(roleOf(file.path))
  }
]

const promising = (passages: ReadonlyArray<Passage>, words: RegExp): Array<Passage> =>
  passages.filter(({ text }) => {
    const found = words.exec(text)
    return found !== null && !isHedged.test(text.slice(0, found.index + found[0].length + 25))
  })

/** The change had tests, documents or a changelog entry, and has none left. */
const droppedCompanions = (passages: ReadonlyArray<Passage>, { now, then }: Push): Array<Contradiction> =>
  companions.flatMap(({ isOne, what, words }) => {
    const paths = then.filter(isOne).map(({ path }) => path)
    const [passage] = paths.length > 0 && !now.some(isOne) ? promising(passages, words) : []
    return passage
      ? {
          passage,
          says: `says that the change has ${what}`,
          but: `the branch has since taken back what it added to ${listOf(paths, 3)}`,
          traces: paths
        }
      : []
  })

const counts = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]
const countedTests = new RegExp(
  String.raw`\b(\d{1,2}|${counts.join("|")}) (?:(?:new|unit|regression|integration|more) )*(?:tests|test cases)\b`,
  "i"
)

/** Other tests remain, but not the one that the sentence tells of, or not as many as it counts. */
const droppedCases = (passages: ReadonlyArray<Passage>, { files, now, then }: Push): Array<Contradiction> => {
  const casesIn = (diff: ReadonlyArray<ChangedFile>): Array<string> =>
    diff.flatMap(addedLinesOf).filter((line) => testCase.test(line))
  const edits = files.flatMap(({ edits }) => edits)
  const isCase = ({ code }: Line): boolean => testCase.test(code)
  // Tests that were renamed, merged or turned into a table come with new lines.
  const isRewritten = files.some(({ edits, role }) =>
    edits.some(({ gained }) => (gained.length > 2 && (role === "test" || gained[0]?.isTest)) || gained.some(isCase))
  )
  const lost = edits.flatMap(({ lost, place }) => lost.filter(isCase).map((was) => ({ was, place })))
  if (isRewritten || lost.length === 0) return []
  const [had, left] = [casesIn(then), casesIn(now)]
  const kept = new Set(left.flatMap(termsOf))
  const claims = promising(passages, companions[0]?.words ?? countedTests)
  const best = bestOf(
    claims.flatMap((passage) => lost.map((one) => ({ passage, ...one }))),
    ({ passage: { text }, was }) => {
      const count = countedTests.exec(text)?.[1]?.toLowerCase() ?? ""
      const isCounted = (Number(count) || counts.indexOf(count) + 1) === had.length && left.length < had.length
      const own = termsOf(was.code).filter((term) => !kept.has(term))
      return 2 * Number(isCounted) + countShared(own, new Set(termsOf(text)))
    },
    2
  )
  return best ? [{ ...best, says: "tells of a test", but: "the branch has since deleted it" }] : []
}

/** The runtime dependencies that the push adds. */
export const newDependencies = ({ files }: Push): Array<{ readonly name: string; readonly line: Line }> => {
  const manifests = files.filter(({ path, role }) => role === "code" || /(?:^|\/)requirements\.txt$/.test(path))
  const had = new Set(manifests.flatMap(({ before }) => before.flatMap((line) => runtimeDependencyOf(line) ?? [])))
  return manifests
    .flatMap(({ edits }) => edits.flatMap(({ gained }) => gained))
    .flatMap((line) => {
      const name = runtimeDependencyOf(line)
      return name === undefined || had.has(name) ? [] : { name, line }
    })
}

const noDependencies =
  /\b(?:no|zero|without(?: \w+ing)?(?: an?y?)?|(?:not|n't) (?:add|introduce|require|need)(?: an?y?)?) (?:(?:new|extra|additional|external|runtime|third-party) )*(?:dependenc(?:y|ies)|deps)\b|\bdependency-free\b/i

const addedDependency = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> => {
  const passage = passages.find(({ text }) => noDependencies.test(text))
  const added = passage ? newDependencies(push) : []
  const line = added[0]?.line
  return passage && line
    ? [
        {
          passage,
          says: "promises no new dependency",
          but: `the change now adds ${listOf(added.map(({ name }) => name))}`,
          now: line,
          place: placeOf(line)
        }
      ]
    : []
}

const noBreak =
  /\b(?:no|not an?|without(?: any)?) (?:\w+ )?(?:breaking|(?:public )?API changes?)\b|\bnon-?breaking\b|(?<!\bnot |\bnon-)\bbackwards?[- ]compatible\b|\b(?:public )?API (?:is|stays|remains) (?:unchanged|the same)\b|\bpurely additive\b/i

/** What the base offered, the described change kept, and the push takes away. */
const removedSurface = (passages: ReadonlyArray<Passage>, { edits, now, sources }: Push): Array<Contradiction> => {
  const passage = passages.find(
    ({ section, text }) =>
      noBreak.test(text) || (/\bbreaking changes?\W*$/.test(section) && /^(?:no|none)\W*$/i.test(text))
  )
  if (!passage) return []
  const inBase = new Set(now.flatMap(removedLinesOf).flatMap(tokensOf))
  const regained = new Set(edits.flatMap(({ gained }) => gained.flatMap(surfaceOf)).map(({ name }) => name))
  // Two commands may each declare a flag of one name, but a variable that is still read anywhere still works.
  const isOffered = ({ kind, name }: Surface): boolean =>
    regained.has(name) ||
    (kind !== "flag" &&
      sources.some(({ after }) =>
        after.some((line) => line.code.includes(name) && surfaceOf(line).some((other) => other.name === name))
      ))
  // An export that the change itself stops using was a helper between its own files.
  const lostLines = now
    .filter(({ path }) => roleOf(path) === "code" && !isEntry(path))
    .flatMap((file) => linesOfDiff(file, "removed"))
  const isType = ({ code }: Line): boolean => /^export (?:interface|type) /.test(code)
  const isHelper = ({ kind, line, name }: Surface): boolean =>
    kind === "export" &&
    !isEntry(line.path) &&
    lostLines.some(
      ({ code, path }) =>
        (path !== line.path || (isType(line) && declaredBy(code) !== name)) && tokensOf(code).includes(name)
    )
  for (const { gained, lost, place } of edits) {
    const gone = lost
      .flatMap(surfaceOf)
      .find(
        (one) =>
          tokensOf(one.name).every((word) => inBase.has(word)) &&
          !/(?:^|\/)(?:internal\/|_\w+\.py$)/.test(one.line.path) &&
          !isHelper(one) &&
          !isOffered(one)
      )
    if (gone)
      return [
        {
          passage,
          says: "promises no breaking change",
          but: `the change now removes the ${gone.kind} ${quoted(gone.name)}`,
          was: gone.line,
          now: gained[0],
          place
        }
      ]
  }
  return []
}

const noCode =
  /\b(?:(?:docs?|documentation|tests?|comments?)[- ]only\b(?! \w+(?<!change|changes|pr)\b)|no (?:production|source|runtime) code\b|no code changes?\b)/i

const addedCode = (passages: ReadonlyArray<Passage>, { edits, then }: Push): Array<Contradiction> => {
  const isProduct = (path: string): boolean => roleOf(path) === "code" && isProgram(languageOf(path))
  const passage = passages.find(({ text }) => noCode.test(text))
  if (!passage || then.some((file) => isProduct(file.path) && linesOfDiff(file, "added").length > 0)) return []
  const edit = edits.find(({ place }) => place && isProduct(place.path))
  return edit
    ? [
        {
          passage,
          says: "says that no code changes",
          but: `the change now edits ${quoted(edit.place?.path ?? "")}`,
          was: edit.lost[0],
          now: edit.gained[0],
          place: edit.place
        }
      ]
    : []
}

/** What the description promises of the change as a whole, and a push has undone. */
export const brokenPromises = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> =>
  [droppedCompanions, droppedCases, addedDependency, removedSurface, addedCode].flatMap((find) => find(passages, push))
