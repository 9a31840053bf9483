import type { ChangedFile } from "../domain/change.ts"
import { nameOf } from "../domain/paths.ts"
import type { History } from "../domain/pull-request.ts"
import { identifierOf, isCompound, isFileName, isFlag } from "./code-words.ts"
import { type Footprint, footprintOf } from "./footprint.ts"
import { type Mention, mentionsOf } from "./mentions.ts"
import { passagesOf } from "./passages.ts"
import { successorOfFile, successorOfName } from "./successors.ts"
import { unfoundedIn } from "./unfounded-claims.ts"

export interface StaleClaim {
  readonly name: string
  readonly sentence: string
  /** `dropped`: the branch had it once. `deleted`: the change deletes it. `absent`: only the wording tells. */
  readonly fate: "dropped" | "deleted" | "absent"
  readonly renamedTo?: string | undefined
  /** The file that the name stood for. */
  readonly path?: string | undefined
}

export interface ClaimsInput {
  readonly text: string
  readonly files: ReadonlyArray<ChangedFile>
  readonly history: History | undefined
  /** The repository's files at the head. */
  readonly paths: () => Iterable<string>
}

/** What became of something that the branch once held. */
interface Loss extends Omit<StaleClaim, "name" | "sentence"> {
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
  const isStillUsed = key.split(/\W+/).every((word) => word === "" || now.names.has(word))
  const mayBeProse = !isCode && /^[a-z]+$/.test(key) && stance === "neutral"
  return mayBeProse || (isStillUsed && stance !== "explicit")
    ? undefined
    : { fate: "dropped", wasNew: past.dependencies.get(key) === "added" }
}

const lossOfIdentifier = (mention: Mention, past: Footprint, now: Footprint): Loss | undefined => {
  const name = identifierOf(mention.name)
  if (name === undefined || now.names.has(name) || now.files.has(mention.name)) return undefined
  const isDistinct = isCompound(name) || isFlag(name)
  const declared = past.declared.get(name) ?? 0
  const used = past.names.get(name) ?? 0
  const wasChanged =
    declared !== 0
      ? isDistinct || mention.isCode
      : isDistinct && (mention.action === "added" ? used > 0 : mention.action === "removed" && used < 0)
  return wasChanged
    ? { fate: "dropped", wasNew: (declared || used) > 0, renamedTo: successorOfName(name, past.changed, now.changed) }
    : undefined
}

const lossOf = (mention: Mention, past: Footprint, now: Footprint): Loss | undefined =>
  past.files.has(mention.name)
    ? lossOfFile(mention, past, now)
    : (lossOfDependency(mention, past, now) ?? lossOfIdentifier(mention, past, now))

/**
 * The names that the description presents as part of the change, and that the change does not hold. An edit makes the
 * described change the current one, so the branch's commits and then the wording alone are asked too.
 */
export const staleClaims = ({ files, history, paths, text }: ClaimsInput): Array<StaleClaim> => {
  const now = footprintOf(files)
  const described = footprintOf(history?.described.files ?? [])
  const pasts = [described, ...(history?.steps ?? []).map((step) => footprintOf(step.files))]
  const dependencies = new Set(pasts.flatMap((past) => [...past.dependencies.keys()]))
  const isUnfounded = unfoundedIn(now, paths)

  const isWanted = (name: string, isCode: boolean): boolean =>
    isCode || isFileName(name) || isCompound(name) || isFlag(name) || dependencies.has(name.toLowerCase())

  const tellsOfRename = ({ path, renamedTo }: Loss): boolean =>
    renamedTo !== undefined && text.includes(nameOf(renamedTo) === nameOf(path ?? "") ? renamedTo : nameOf(renamedTo))

  const judge = (mention: Mention): Omit<Loss, "wasNew"> | undefined => {
    for (const past of pasts) {
      const loss = lossOf(mention, past, now)
      if (!loss) continue
      const isClaim = loss.wasNew ? mention.action !== "removed" : past === described || mention.stance !== "neutral"
      return isClaim && !tellsOfRename(loss) ? loss : undefined
    }
    return isUnfounded(mention) ? { fate: "absent" } : undefined
  }

  const claims = new Map<string, StaleClaim>()
  const judged = new Set<string>()
  for (const mention of passagesOf(text).flatMap((passage) => mentionsOf(passage, isWanted))) {
    const { action, isCode, name, sentence, stance } = mention
    const key = [name, isCode, stance, action].join("\0")
    if (stance === "context" || claims.has(name) || judged.has(key)) continue
    judged.add(key)
    const loss = judge(mention)
    if (loss) claims.set(name, { name, sentence, fate: loss.fate, path: loss.path, renamedTo: loss.renamedTo })
    if (claims.size === mostClaims) break
  }
  return [...claims.values()]
}
