import type { ChangedFile } from "../../domain/change.ts"
import { groupBy } from "../../domain/groups.ts"
import { nameOf } from "../../domain/paths.ts"
import type { History } from "../../domain/pull-request.ts"
import { declaredBy, identifierOf, isCompound, isFileName, isFlag, spansOf } from "../code-words.ts"
import { listOf } from "../draft.ts"
import { type Footprint, footprintOf, namesInCode } from "../facts/footprint.ts"
import { functionDeclaredBy, type Line, linesOfDiff } from "../facts/lines.ts"
import { currentLinesOf, placeOf, type Push } from "../facts/push.ts"
import { successorOf, successorOfFile } from "../facts/successors.ts"
import { surfaceOf } from "../facts/surface.ts"
import type { Passage } from "../passages.ts"
import type { Contradiction } from "./contradiction.ts"
import { type Mention, mentionsOf } from "./mentions.ts"
import { unfoundedIn } from "./unfounded.ts"

export interface NamesInput {
  readonly passages: ReadonlyArray<Passage>
  readonly files: ReadonlyArray<ChangedFile>
  readonly history: History | undefined
  readonly push: Push | undefined
  /** The repository's files at the head. */
  readonly paths: () => Iterable<string>
  /** The description quotes another project, so only what the branch once held counts. */
  readonly isUpdate: boolean
}

/** What became of a name. */
interface Loss extends Pick<Contradiction, "was" | "now" | "place"> {
  /** `dropped`: the branch had it once. `deleted`: the change deletes it. `absent`: only the wording tells. */
  readonly fate: "dropped" | "deleted" | "absent"
  readonly renamedTo?: string | undefined
  /** The file that the name stood for. */
  readonly path?: string | undefined
  /** The branch itself made it, so a mention cannot be of something that was there before. */
  readonly wasNew: boolean
}

const mostClaims = 30

const lossOfFile = ({ action, isCode, name }: Mention, past: Footprint, now: Footprint): Loss | undefined => {
  const then = past.files.get(name)
  if (!then || !(isCode || /[./]/.test(name))) return undefined
  const loss = { fate: "dropped", path: then.path, wasNew: then.status === "added" } as const
  const current = now.files.get(name)
  if (!current) return { ...loss, renamedTo: successorOfFile(then, now.changed) }
  if (then.status !== "modified" || action === "removed" || now.standing.has(name)) return undefined
  return current.status === "deleted" ? { ...loss, fate: "deleted" } : { ...loss, renamedTo: current.path }
}

const lossOfDependency = ({ isCode, name, stance }: Mention, past: Footprint, now: Footprint): Loss | undefined => {
  const key = past.dependencies.has(name) ? name : name.toLowerCase()
  if (!past.dependencies.has(key) || now.dependencies.has(key)) return undefined
  // The base may have gained the same dependency, and the change still uses it.
  const isStillUsed =
    past.dependencies.get(key) !== "removed" && key.split(/\W+/).every((word) => word === "" || now.names.has(word))
  const mayBeProse = !isCode && /^[a-z]+$/.test(key) && stance === "neutral"
  return mayBeProse || (isStillUsed && stance !== "explicit")
    ? undefined
    : { fate: "dropped", wasNew: past.dependencies.get(key) === "added" }
}

/** The ways in which code declares a flag, surest first. */
const spellingsOf = (name: string): Array<string> => {
  if (!isFlag(name)) return [name]
  const bare = name.slice(2)
  const camel = bare.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())
  return [name, `"${bare}"`, bare.replaceAll("-", "_"), camel]
}

const asFlag = (name: string): string =>
  `--${name
    .replace(/^--/, "")
    .replace(/(?<=[a-z])(?=[A-Z])|_/g, "-")
    .toLowerCase()}`

const isDeclaredOn = (line: Line, name: string): boolean =>
  declaredBy(line.code) === name ||
  functionDeclaredBy(line) === name ||
  surfaceOf(line).some((surface) => surface.name === name)

/** A name that the branch's code held and holds no longer, whatever comments, messages and tests still say. */
const lossInCode = (mention: Mention, name: string, past: Footprint, now: Footprint, push?: Push): Loss | undefined => {
  const spellings = spellingsOf(name)
  const rank = spellings.findIndex((spelling) => past.code().names.has(spelling))
  const spelling = spellings[rank]
  if (spelling === undefined || spellings.slice(0, Math.max(2, rank + 1)).some((one) => now.code().names.has(one)))
    return undefined
  const bare = spelling.replaceAll('"', "")
  const holdsIt = (line: Line): boolean => line.code.includes(bare) && namesInCode(line).includes(spelling)
  const edit = push?.edits.find(({ lost }) => lost.some(holdsIt))
  // Code that the base has since gained leaves the diff, and no edit takes it out.
  if (push && !edit) return undefined
  const lines = (push?.edits.flatMap(({ lost }) => lost) ?? past.code().lines).filter(holdsIt)
  const gained = push?.edits.flatMap(({ gained }) => gained) ?? now.code().lines
  const isNew = (text: string): boolean =>
    /^[\w-]+$/.test(text) &&
    !past.code().names.has(spelling.replace(bare, text)) &&
    !(isCompound(text) && push?.sources.some(({ before }) => before.some(({ code }) => spansOf(code, text).length > 0)))
  const declaration = lines.find((line) => isDeclaredOn(line, name))
  const successor = successorOf(bare, declaration ? [declaration, ...lines] : lines, gained, isNew)

  const was = declaration ?? lines[0]
  const remains = !push || lines.some((line) => currentLinesOf(push, line).some(holdsIt))
  const isDistinct = isCompound(name) || isFlag(name) || name.length > 15
  const wasInBase = (past.names.get(bare) ?? 1) <= 0
  const isLost = declaration
    ? (isDistinct || (mention.isCode && (push !== undefined || declaredBy(declaration.code) === name))) && !wasInBase
    : !remains && (successor ? isDistinct || mention.isCode : isDistinct && mention.action === "added")
  if (!isLost && !(successor && declaration && !remains)) return undefined
  return {
    fate: "dropped",
    wasNew: declaration !== undefined && !wasInBase,
    renamedTo: successor && (isFlag(name) ? asFlag(successor.text) : successor.text),
    was,
    now: successor?.line,
    place: successor ? placeOf(successor.line) : push?.edits.find(({ lost }) => was && lost.includes(was))?.place
  }
}

/** A name that is nowhere in the diff any more: one that it removed, or that only its tests or documents held. */
const lossInDiff = (mention: Mention, name: string, past: Footprint, now: Footprint): Loss | undefined => {
  if (now.names.has(name)) return undefined
  const isDistinct = isCompound(name) || isFlag(name)
  const declared = past.declared.get(name) ?? 0
  const used = past.names.get(name) ?? 0
  const wasChanged =
    declared !== 0
      ? isDistinct || mention.isCode
      : isDistinct && (mention.action === "added" ? used > 0 : mention.action === "removed" && used < 0)
  if (!wasChanged) return undefined
  const [then, current] = [past, now].map(({ changed }) => changed.flatMap((file) => linesOfDiff(file, "added")))
  const successor = successorOf(
    name,
    then ?? [],
    current ?? [],
    (text) => /^[\w-]+$/.test(text) && !past.names.has(text)
  )
  return {
    fate: "dropped",
    wasNew: (declared || used) > 0,
    renamedTo: successor?.text,
    now: successor?.line,
    place: successor && placeOf(successor.line)
  }
}

const lossOf = (mention: Mention, past: Footprint, now: Footprint, push?: Push): Loss | undefined => {
  if (past.files.has(mention.name)) return lossOfFile(mention, past, now)
  const dependency = lossOfDependency(mention, past, now)
  const name = identifierOf(mention.name)
  if (dependency || name === undefined || now.files.has(mention.name)) return dependency
  const wasChanged = spellingsOf(name).some((spelling) =>
    past.names.has(spelling.replace(/^"|["-].*/g, "") || spelling)
  )
  return wasChanged ? (lossInCode(mention, name, past, now, push) ?? lossInDiff(mention, name, past, now)) : undefined
}

type Claim = Loss & Pick<Mention, "name" | "passage">

const factOf = (claims: ReadonlyArray<Claim>): string => {
  const pronoun = claims.length === 1 ? "it" : "them"
  const successors = claims.flatMap(({ renamedTo }) => renamedTo ?? [])
  if (successors.length === claims.length) return `the branch has since renamed ${pronoun} to ${listOf(successors)}`
  if (claims.every(({ fate }) => fate === "deleted")) return `the branch has since deleted ${pronoun}`
  return claims.every(({ fate }) => fate === "absent")
    ? `the change does not touch ${pronoun}`
    : `the change no longer includes ${pronoun}`
}

const contradictionOf = (passage: Passage, claims: ReadonlyArray<Claim>): Contradiction => {
  const located = claims.find(({ place }) => place)
  const corrections = claims.flatMap(({ name, path, renamedTo = "" }) =>
    spansOf(passage.text, path === undefined ? (identifierOf(name) ?? name) : name).map((span) => ({
      ...span,
      text: name.includes("/") ? renamedTo : nameOf(renamedTo)
    }))
  )
  return {
    passage,
    says: `presents ${listOf(claims.map(({ name }) => name))} as part of this change`,
    but: factOf(claims),
    was: located?.was,
    now: located?.now,
    place: located?.place,
    traces: claims.map(({ name, path }) => path ?? name),
    corrections: claims.every(({ renamedTo }) => renamedTo) ? corrections : undefined
  }
}

/**
 * The names that the description presents as part of the change, and that the change does not hold. An edit makes the
 * described change the current one, so the branch's commits and then the wording alone are asked too.
 */
export const staleNames = ({ files, history, isUpdate, passages, paths, push }: NamesInput): Array<Contradiction> => {
  const now = footprintOf(files)
  const described = footprintOf(history?.described.files ?? [])
  const pasts = [described, ...(history?.steps ?? []).map((step) => footprintOf(step.files))]
  const dependencies = new Set(pasts.flatMap((past) => [...past.dependencies.keys()]))
  const isUnfounded = unfoundedIn(now, paths)
  const text = passages.flatMap(({ isTitle, text }) => (isTitle ? [] : text)).join("\n")

  const isWanted = (name: string, isCode: boolean): boolean =>
    isCode || isFileName(name) || isCompound(name) || isFlag(name) || dependencies.has(name.toLowerCase())

  const tellsOfRename = ({ path, renamedTo }: Loss): boolean =>
    renamedTo !== undefined &&
    (path === undefined && !isCompound(renamedTo) && !isFlag(renamedTo)
      ? text.includes(`\`${renamedTo}`)
      : spansOf(text, nameOf(renamedTo) === nameOf(path ?? "") ? renamedTo : nameOf(renamedTo)).length > 0)

  const judge = (mention: Mention): Loss | undefined => {
    const { action, stance } = mention
    for (const past of pasts) {
      const loss = lossOf(mention, past, now, past === described ? push : undefined)
      if (!loss) continue
      const isClaim = loss.wasNew ? action !== "removed" : past === described || stance !== "neutral"
      const isInScope = stance !== "background" || (loss.wasNew && loss.now !== undefined)
      return isClaim && isInScope && !tellsOfRename(loss) ? loss : undefined
    }
    return !isUpdate && isUnfounded(mention) ? { fate: "absent", wasNew: false } : undefined
  }

  const claims = new Map<string, Claim>()
  const judged = new Set<string>()
  for (const mention of passages.flatMap((passage) => mentionsOf(passage, isWanted))) {
    const { action, isCode, name, passage, stance } = mention
    const key = [name, isCode, stance, action].join("\0")
    const subject = pasts.some(({ files }) => files.has(name)) ? name : (identifierOf(name) ?? name)
    if (stance === "context" || claims.has(subject) || judged.has(key)) continue
    judged.add(key)
    const loss = judge(mention)
    if (loss) claims.set(subject, { ...loss, name, passage })
    if (claims.size === mostClaims) break
  }
  return [...groupBy([...claims.values()], ({ passage }) => passage)].map(([passage, own]) =>
    contradictionOf(passage, own)
  )
}
