import type { ChangedFile, Hunk } from "../../../../domain/change.ts"
import type { Comment } from "../../../../source/comment.ts"
import type { SourceFile } from "../../../../source/source-file.ts"
import type { Evidence } from "../cue.ts"
import { anyOf, pattern } from "../pattern.ts"
import { either, isConditional, isForeign, isPlan, precedes, sentenceHas } from "../readings.ts"
import { pastVerb } from "../word-classes.ts"

const token = /[A-Za-z_$][\w$]{2,60}|(?<![\w.])\d+(?:\.\d+)?/g

const commentStart = /^\s*(?:\*|--)|(?:^|\s)(?:\/\/|\/\*|#\s|<!--)/

/** How many lines a comment may stand from the value that it is about. */
const nearby = 3

/** Bounds the size of the patterns that one comment can call for. */
const mostNames = 64

const tokensOf = (text: string): Set<string> => new Set(text.replace(/(?<=\d)_(?=\d{3})/g, "").match(token))

const codeIn = (lines: ReadonlyArray<string>): string => lines.map((line) => line.split(commentStart, 1)[0]).join("\n")

const commentsIn = (lines: ReadonlyArray<string>): string =>
  lines.map((line) => line.slice(commentStart.exec(line)?.index ?? line.length)).join("\n")

const codeOf = ({ comments, text }: SourceFile): string =>
  [0, ...comments.map(({ end }) => end)].map((start, index) => text.slice(start, comments[index]?.start)).join("\n")

const isNumber = (name: string): boolean => /^\d/.test(name)

/** A plain word may be English, unless the comment marks it as code. */
const isSpeltAsCode = (name: string, body: string): boolean =>
  /[a-z][A-Z]|[A-Za-z]_[A-Za-z]/.test(name) ||
  [`\`${name}\``, `${name}()`, `"${name}"`, `'${name}'`].some((form) => body.includes(form))

const contrast = anyOf(
  "instead_of rather_than in_place_of replaces replacing supersedes unlike was were old former prior previously legacy"
)

const valueContrast = anyOf("not from than vs\\.?")

const spelt = (names: ReadonlyArray<string>): string =>
  String.raw`[\x60"']?(?:[\w$]{1,40}\.)?(?<![\w$])(?:${names.map((name) => name.replace(/[$.]/g, "\\$&")).join("|") || "(?!)"})`

/** The comment warns against the removed thing or points to where it lives, and both stay true. */
const isLasting = either(
  sentenceHas(
    /\b(?:would|could|don't|do not|never|must|cannot|can't|avoid|see|because|since)\b|\w\.[a-z]{2,3}\b(?!\()/i
  ),
  precedes(/^(?::|, which| so | to )/)
)

const evidenceOf = (values: ReadonlyArray<string>, names: ReadonlyArray<string>): Evidence => {
  const value = String.raw`${spelt(values)}(?![\d]|\.\d)[a-z%]{0,3}`
  const name = String.raw`${spelt(names)}(?![\w$])(?:\(\))?[\x60"']?`
  return {
    hint: [],
    kind: "diff",
    readsQuotations: true,
    unless: either(isForeign, isPlan, isConditional),
    cues: [
      {
        example: "60 seconds rather than 30",
        words: pattern`\b(?:${contrast}|${valueContrast}) ${value}`,
        unless: sentenceHas(/\b(?:more|less|fewer|greater|larger|smaller|longer|older|ranges?) (?:than|from)\b/i)
      },
      {
        example: "30 was too short",
        words: pattern`(?<![\d.])${value}(?: [a-z]+)? (?:was|wasn't|were|caused|before\b(?! \w)|->|→)`
      },
      {
        example: "A set instead of seenIds",
        words: pattern`\b${contrast} (?:the |a |using |calling )?${name}`,
        unless: isLasting
      },
      {
        example: "loadAll read the whole table",
        words: pattern`${name} (?:${pastVerb} (?:the|an?|too|it|this)|was|is gone)\b`,
        unless: isLasting
      },
      {
        example: "Faster now than loadAll",
        words: pattern`${name}`,
        weak: true
      }
    ]
  }
}

/** Gives the evidence that only a diff has: a new comment names an identifier or value that its change took out. */
export const removedByChange = (
  file: SourceFile,
  { hunks }: ChangedFile
): ((comment: Comment) => Evidence | undefined) => {
  const removed = hunks.flatMap((hunk) => hunk.removed)
  if (removed.length === 0 || file.language === "markdown") return () => undefined
  const gone = tokensOf(codeIn(removed))
  const saidBefore = tokensOf(commentsIn(removed))
  const hunkOfLine = new Map(
    hunks.flatMap((hunk) => hunk.added.map((_, index) => [hunk.newStart + index, hunk] as const))
  )
  const valuesOfHunk = new Map<Hunk, Set<string>>()
  const valuesLostIn = (hunk: Hunk): Set<string> => {
    const known = valuesOfHunk.get(hunk)
    if (known) return known
    const kept = tokensOf(codeIn(hunk.added))
    const lost = new Set([...tokensOf(codeIn(hunk.removed))].filter((name) => isNumber(name) && !kept.has(name)))
    valuesOfHunk.set(hunk, lost)
    return lost
  }
  let present: Set<string> | undefined
  return (comment) => {
    const [first, last] = [file.positionAt(comment.start).line, file.positionAt(comment.end).line]
    const hunksAround = (end: number): Array<Hunk> =>
      Array.from({ length: end - first + 1 }, (_, index) => hunkOfLine.get(first + index) ?? []).flat()
    if (hunksAround(last).length === 0) return undefined
    const mentioned = [...tokensOf(comment.body)]
      .filter((name) => gone.has(name) && !saidBefore.has(name))
      .slice(0, mostNames)
    const around = [...new Set(hunksAround(last + nearby))].filter((hunk) => hunk.removed.length <= nearby * 2)
    const values = mentioned.filter((name) => around.some((hunk) => valuesLostIn(hunk).has(name)))
    const names = mentioned.filter(
      (name) => !isNumber(name) && isSpeltAsCode(name, comment.body) && !(present ??= tokensOf(codeOf(file))).has(name)
    )
    if (values.length + names.length === 0) return undefined
    return evidenceOf(values, names)
  }
}
