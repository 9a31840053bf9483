import { newDependencies } from "./claims/promises.ts"
import { addedLinesOf, isCompound, lettersOf, spansOf, tokensOf } from "./code-words.ts"
import { isImport, type Line, wordsOf } from "./facts/lines.ts"
import type { Push } from "./facts/push.ts"

import { isEntry, type Surface, surfaceOf } from "./facts/surface.ts"
import { stemsOf } from "./terms.ts"

export interface Addition extends Omit<Surface, "kind"> {
  readonly kind: Surface["kind"] | "dependency"
}

/** Larger work brings exports, fields and packages of its own, and is judged as a whole. */
const linesInSmallPush = 40

/** Each costs a pass over the files. */
const mostAdditions = 50

const wordsBetween = 2

/** "A limit on retries" tells of `retryLimit`, and the same words in two places do not. */
const standTogether = (stems: ReadonlyArray<string>, prose: ReadonlyArray<string>): boolean =>
  prose.some((word, start) => {
    const near = stems.includes(word) ? prose.slice(start, start + stems.length + wordsBetween) : []
    return near.length > 0 && stems.every((stem) => near.includes(stem))
  })

/** The flags, options, variables, routes, exports and dependencies that a push adds, and the text does not tell of. */
export const untoldAdditions = (text: string, push: Push): Array<Addition> => {
  const lines = push.edits.flatMap(({ gained }) => gained)
  const isSmall = lines.length <= linesInSmallPush
  const found = lines.flatMap(surfaceOf).filter(({ kind }) => isSmall || (kind !== "export" && kind !== "option"))
  const dependencies = (isSmall ? newDependencies(push) : []).map((one) => ({ ...one, kind: "dependency" as const }))
  if (found.length + dependencies.length === 0) return []

  const namesIn = (code: string): Array<string> =>
    [...tokensOf(code), ...(code.match(/[\w/:{}-]+/g) ?? [])].map(lettersOf)
  const described = new Set(push.then.flatMap(addedLinesOf).flatMap(namesIn))
  const earlier = new Set(push.sources.flatMap(({ before }) => before.flatMap(({ code }) => namesIn(code))))

  const names = new Set(namesIn(text))
  // The words of another name do not tell of this one.
  const prose = tokensOf(text)
    .filter((word) => !isCompound(word))
    .flatMap(stemsOf)

  const wasOffered = ({ kind, name }: Surface): boolean =>
    push.sources.some(({ before }) =>
      before.some(
        (line) =>
          lettersOf(line.code).includes(lettersOf(name)) &&
          surfaceOf(line).some(
            (old) => lettersOf(old.name) === lettersOf(name) && (old.kind === kind || kind !== "export")
          )
      )
    )
  // A plain word such as `label` is in most files, so only its declaration shows that it was there.
  const isNew = (one: Surface): boolean =>
    one.kind === "export" && !isEntry(one.line.path)
      ? !earlier.has(lettersOf(one.name)) && !described.has(lettersOf(one.name))
      : !wasOffered(one) &&
        (stemsOf(one.name).length < 2 || !(described.has(lettersOf(one.name)) || earlier.has(lettersOf(one.name))))
  const redeclared = new Set(found.map(({ name }) => name))
  const isRenamed = ({ kind, line }: Surface): boolean =>
    push.edits
      .find(({ gained }) => gained.includes(line))
      ?.lost.flatMap(surfaceOf)
      .some((old) => old.kind === kind && !redeclared.has(old.name)) ?? false
  // What the change's own code calls is a helper, which is exported only to reach the next file.
  const isHelper = ({ kind, line, name }: Surface): boolean => {
    if (kind !== "export") return false
    const usesIt = (other: Line): boolean =>
      other.code.includes(name) &&
      wordsOf(other).includes(name) &&
      !isImport(other) &&
      !surfaceOf(other).some((one) => one.name === name)
    const isListed =
      isEntry(line.path) && !/\b(?:function|const|class|def|fn|type \w|interface|struct|enum)\b/.test(line.code)
    return (
      /(?:^|\/)(?:internal|scripts)\/|(?:^|\/)_[a-z]\w*\.py$/.test(line.path) || (!isListed && push.held.some(usesIt))
    )
  }
  const isToldWhole = ({ path }: Line): boolean => text.includes(path) && !push.then.some((file) => file.path === path)
  const isTold = ({ kind, line, name }: Addition): boolean => {
    if (kind === "export" && isToldWhole(line)) return true
    // A variable's first word is mostly the product's name.
    const stems = stemsOf(kind === "environment variable" ? name.replace(/^[A-Z]+_(?=[A-Z]+_)/, "") : name)
    return names.has(lettersOf(name)) || spansOf(text, name).length > 0 || standTogether(stems, prose)
  }

  const additions = [
    ...found
      .filter((one) => !isTold(one))
      .slice(0, mostAdditions)
      .filter((one) => isNew(one) && !isRenamed(one) && !isHelper(one)),
    ...dependencies.filter((one) => !isTold(one))
  ]
  return [...new Map(additions.toReversed().map((one) => [lettersOf(one.name), one])).values()].reverse()
}
