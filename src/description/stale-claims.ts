import type { ChangedFile } from "../domain/change.ts"
import { folderOf, nameOf } from "../domain/paths.ts"
import type { History } from "../domain/pull-request.ts"
import { isCompound } from "./code-words.ts"
import { type Footprint, footprintOf } from "./footprint.ts"
import { type Mention, mentionsOf } from "./mentions.ts"
import { passagesOf } from "./passages.ts"
import { successorOfFile, successorOfName } from "./successors.ts"

export interface StaleClaim {
  readonly name: string
  readonly sentence: string
  /** `dropped`: the branch had it once. `deleted`: the change now deletes it. `absent`: only the wording tells. */
  readonly fate: "dropped" | "deleted" | "absent"
  readonly renamedTo?: string | undefined
  /** Where the branch had it. */
  readonly path?: string | undefined
}

export interface ClaimsInput {
  readonly text: string
  readonly files: ReadonlyArray<ChangedFile>
  readonly history: History | undefined
  /** The repository's files at the head. */
  readonly paths: () => Iterable<string>
}

type Verdict = Omit<StaleClaim, "name" | "sentence"> | undefined

interface Past {
  readonly files: ReadonlyArray<ChangedFile>
  readonly footprint: Footprint
  /** The description was written for it, so a plain mention is a claim. */
  readonly isDescribed: boolean
}

const isFileName = (name: string): boolean => /^[^\s*{}<>]*\.[A-Za-z]\w{0,9}$/.test(name)
const isFlag = (name: string): boolean => /^--[a-z][a-z\d-]*$/.test(name)

/** `Cache.evictAll` and `<Avatar />` name `evictAll` and `Avatar`. */
const identifierOf = (name: string): string | undefined =>
  isFlag(name) ? name : /^<?(?:\w+(?:\.|::|#))*([A-Za-z_]\w{2,})(?: ?\/?>)?$/.exec(name)?.[1]

const tellsOfRemoval = /\b(?:remov|delet|drop|replac|mov|renam|merg|fold|inlin|extract|split)|→|->/i

const judgeFile = (mention: Mention, past: Past, now: Footprint, input: ClaimsInput): Verdict => {
  const then = past.footprint.files.get(mention.name)
  if (!then || !(mention.isCode || /[./]/.test(mention.name))) return undefined
  const current = now.files.get(mention.name)
  const unlessNamed = (renamedTo: string | undefined): Verdict =>
    renamedTo !== undefined && nameOf(renamedTo) !== nameOf(then.path) && input.text.includes(nameOf(renamedTo))
      ? undefined
      : { fate: "dropped", path: then.path, renamedTo }
  if (!current) return unlessNamed(successorOfFile(then, input.files))

  const isNamed = (path: string): boolean => `/${path}`.endsWith(`/${mention.name}`)
  const stillStands = input.files.some(({ path, status }) => status !== "deleted" && isNamed(path))
  if (stillStands || then.status !== "modified" || tellsOfRemoval.test(mention.sentence)) return undefined
  return current.status === "deleted" ? { fate: "deleted", path: then.path } : unlessNamed(current.path)
}

const judgeDependency = ({ isCode, name, stance }: Mention, past: Past, now: Footprint): Verdict => {
  const key = past.footprint.dependencies.has(name) ? name : name.toLowerCase()
  const isPlainWord = !isCode && /^[a-z]+$/.test(key)
  if (!past.footprint.dependencies.has(key) || now.dependencies.has(key)) return undefined
  // The base may have gained the same dependency, and the change still uses it.
  if (key.split(/\W+/).every((word) => word === "" || now.names.has(word)) && stance !== "explicit") return undefined
  return isPlainWord && stance === "neutral" ? undefined : { fate: "dropped" }
}

const judgeIdentifier = (mention: Mention, past: Past, now: Footprint, input: ClaimsInput): Verdict => {
  const name = identifierOf(mention.name)
  if (name === undefined || now.names.has(name) || now.files.has(mention.name)) return undefined
  const { declared, names } = past.footprint
  const isDistinct = isCompound(name) || isFlag(name)
  const isOwn = declared.get(name)
    ? isDistinct || mention.isCode
    : isDistinct && mention.isCode && mention.isIntroduced && Boolean(names.get(name))
  if (!isOwn) return undefined
  const renamedTo = successorOfName(name, past.files, input.files)
  return renamedTo !== undefined && input.text.includes(renamedTo) ? undefined : { fate: "dropped", renamedTo }
}

/** With no trace in the branch, only a path that belongs to this repository and is said to be changed can be judged. */
const judgeWording = ({ name, stance }: Mention, now: Footprint, input: ClaimsInput): Verdict => {
  if (stance !== "explicit" || !isFileName(name) || now.files.has(name)) return undefined
  // A change to an ignore list or a config adds a file's name, not the file.
  if (
    input.files.some(({ hunks }) =>
      hunks.some(({ added, removed }) => added.concat(removed).some((line) => line.includes(nameOf(name))))
    )
  )
    return undefined
  const folder = folderOf(name)
  for (const path of input.paths()) {
    if (`/${path}`.endsWith(`/${name}`) || (folder !== "" && path.startsWith(`${folder}/`))) return { fate: "absent" }
  }
  return undefined
}

/** The names that the description presents as part of the change, and that the change does not hold. */
export const staleClaims = (input: ClaimsInput): Array<StaleClaim> => {
  const { files, history, text } = input
  const now = footprintOf(files)
  const pasts = [history?.described.files ?? [], ...(history?.steps ?? []).map((step) => step.files)].map(
    (files, index): Past => ({ files, footprint: footprintOf(files), isDescribed: index === 0 })
  )
  const isWanted = (name: string, isCode: boolean): boolean =>
    isCode ||
    isFileName(name) ||
    isCompound(name) ||
    pasts.some(({ footprint }) => footprint.dependencies.has(name.toLowerCase()))

  const judge = (mention: Mention): Verdict => {
    for (const past of pasts) {
      if (mention.stance === "neutral" && !past.isDescribed) continue
      // Whoever writes of a removal that the branch has made of its own work is right.
      if (!past.isDescribed && /\b(?:remov|delet|dropp?)(?:e|s\b|\b)/i.test(mention.sentence)) continue
      const verdict = past.footprint.files.has(mention.name)
        ? judgeFile(mention, past, now, input)
        : (judgeDependency(mention, past, now) ?? judgeIdentifier(mention, past, now, input))
      if (verdict) return verdict
    }
    return judgeWording(mention, now, input)
  }

  const claims = new Map<string, StaleClaim>()
  const judged = new Set<string>()
  for (const mention of passagesOf(text).flatMap((passage) => mentionsOf(passage, isWanted))) {
    const { name, sentence, stance } = mention
    if (stance === "context" || claims.has(name) || judged.has(`${name} ${sentence}`)) continue
    judged.add(`${name} ${sentence}`)
    const verdict = judge(mention)
    if (verdict) claims.set(name, { name, sentence, ...verdict })
  }
  return [...claims.values()]
}
