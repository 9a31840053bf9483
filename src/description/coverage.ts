import type { ChangedFile } from "../domain/change.ts"
import { folderOf, nameOf } from "../domain/paths.ts"
import { add, type Tally, changedLinesOf, declaredBy, isCompound, tokensOf } from "./code-words.ts"
import { isSupporting } from "./file-roles.ts"
import { sizeOf, type Work } from "./later-work.ts"
import { termsOf } from "./terms.ts"

/** What a reader of the title, the description and the change that they were written for has been told. */
export interface Account {
  readonly text: string
  readonly titleTerms: ReadonlySet<string>
  readonly terms: ReadonlySet<string>
  /** Words and identifiers in the description that the described change did not hold: work that it foretold. */
  readonly foretoldTerms: ReadonlySet<string>
  readonly foretoldNames: ReadonlySet<string>
  /** Identifiers on the described change's lines, and those that it declares. */
  readonly used: ReadonlySet<string>
  readonly declared: ReadonlySet<string>
}

const declarationsIn = (lines: ReadonlyArray<string>): Array<string> =>
  lines.flatMap((line) => declaredBy(line) ?? []).filter(isCompound)

const linesOfWork = ({ added, removed }: Work): Array<string> => added.concat(removed)

export const accountOf = (title: string, description: string, described: ReadonlyArray<ChangedFile>): Account => {
  const text = `${title}\n${description.replace(/https?:\/\/\S+/g, "")}`
  const words = text.split(/\s+/)
  const code = described.flatMap((file) => [file.path, ...changedLinesOf(file)])
  const used = new Set(code.flatMap(tokensOf))
  const usedTerms = new Set([...used].flatMap(termsOf))
  const terms = new Set(words.flatMap(termsOf))
  return {
    text,
    titleTerms: new Set(termsOf(title)),
    terms,
    foretoldTerms: new Set([...terms].filter((term) => !usedTerms.has(term))),
    foretoldNames: new Set(words.flatMap(tokensOf).filter((token) => isCompound(token) && !used.has(token))),
    used,
    declared: new Set(declarationsIn(described.filter(({ path }) => !isSupporting(path)).flatMap(changedLinesOf)))
  }
}

/** `cart/index.ts` is known as `cart`. */
const moduleNameOf = (path: string): string => {
  const stem = nameOf(path).replace(/(?<=.)\..*/s, "")
  return /^(?:index|mod|main|__init__|page|route|\+\w+)$/.test(stem) ? nameOf(folderOf(path)) || stem : stem
}

const shareOf = <A>(items: Iterable<A>, isIn: (item: A) => boolean, doubt = 0): number => {
  const all = [...items]
  return all.filter(isIn).length / Math.max(1, all.length + doubt)
}

const isNamed = ({ file: { path }, isRevisited }: Work, { text }: Account): boolean => {
  const name = moduleNameOf(path)
  return (
    !isRevisited && (text.includes(nameOf(path)) || ((isCompound(name) || name.includes("-")) && text.includes(name)))
  )
}

const isForetold = (work: Work, { foretoldNames }: Account): boolean =>
  linesOfWork(work).some((line) => tokensOf(line).some((token) => foretoldNames.has(token)))

/** It uses what the described change declares, or declares what that uses. */
const isLinked = (work: Work, { declared, used }: Account): boolean => {
  const lines = linesOfWork(work)
  return (
    lines.some((line) => tokensOf(line).some((token) => declared.has(token))) ||
    declarationsIn(lines).some((name) => used.has(name))
  )
}

/** The part of `works` that nothing ties to the description, not even by way of the rest. */
export const untiedOf = (works: ReadonlyArray<Work>, account: Account): Array<Work> => {
  const tied = works.filter((work) => isNamed(work, account) || isForetold(work, account) || isLinked(work, account))
  const lines = tied.flatMap(linesOfWork)
  const wider = { ...account, used: new Set(lines.flatMap(tokensOf)), declared: new Set(declarationsIn(lines)) }
  const isTied = new Set(tied)
  return works.filter((work) => !isTied.has(work) && !isLinked(work, wider))
}

/** Each runs from 0 to 1. */
const signsOf = (works: ReadonlyArray<Work>, account: Account, subject: string): Record<Sign, number> => {
  const bySize = (measure: (work: Work) => number | boolean): number =>
    works.reduce((sum, work) => sum + work.size * Number(measure(work)), 0) / sizeOf(works)
  const isTold = (term: string): boolean => account.terms.has(term)
  const terms = works.flatMap(linesOfWork).flatMap(termsOf)
  const counts: Tally = new Map()
  for (const term of terms) add(counts, term, 1)
  // In a large piece of work, any word turns up once or twice.
  const isProminent = (term: string): boolean => (counts.get(term) ?? 0) > terms.length / 300
  return {
    named: bySize((work) => isNamed(work, account)),
    foretoldNames: bySize((work) => isForetold(work, account)),
    foretoldTerms: shareOf(account.foretoldTerms, isProminent, 5),
    linked: Number(works.some((work) => isLinked(work, account))),
    revisited: bySize(({ isRevisited }) => isRevisited),
    fileNames: bySize(({ file, isRevisited }) => !isRevisited && shareOf(termsOf(moduleNameOf(file.path)), isTold)),
    vocabulary: shareOf(terms, isTold),
    title: shareOf(account.titleTerms, isProminent, 1),
    subject: shareOf(new Set(termsOf(subject)), isTold, 1)
  }
}

const weights = {
  /** The description names the files. */
  named: 0.5,
  foretoldNames: 0.6,
  foretoldTerms: 1,
  linked: 0.6,
  /** The files were already part of the change. */
  revisited: 0.4,
  /** The description has the words of the files' names. */
  fileNames: 0.4,
  /** It has the words of the code. */
  vocabulary: 1.4,
  /** The code has the words of the title. */
  title: 0.9,
  /** The description has the words of the commit's subject. */
  subject: 0.6
}
type Sign = keyof typeof weights

/** How well the description accounts for the work: 0 is not at all, and from 1 on it does. No one sign decides. */
export const coverageOf = (works: ReadonlyArray<Work>, account: Account, subject: string): number => {
  const signs = signsOf(works, account, subject)
  return (Object.keys(weights) as Array<Sign>).reduce((sum, sign) => sum + weights[sign] * signs[sign], 0)
}

const announcement = /^(?:feat(?:ure)?(?:\([^)]*\))?!?:|(?:add|implement|introduce|support)(?:s|ed)? )/i
const groundwork = /\b(?:missing|helpers?|types|tests? for|docs? for|error handling|validation|logging)\b/i

/** The commit's own subject announces a feature, in words that its code has and the description lacks. */
export const isAnnouncedAsNew = (works: ReadonlyArray<Work>, account: Account, subject: string): boolean => {
  if (!announcement.test(subject) || groundwork.test(subject)) return false
  const code = new Set(works.flatMap((work) => [work.file.path, ...linesOfWork(work)]).flatMap(termsOf))
  const topic = [...new Set(termsOf(subject.replace(announcement, "")))].filter((term) => code.has(term))
  const untold = topic.filter((term) => !account.terms.has(term))
  return untold.length >= 2 && untold.length > topic.length / 2 && !works.some((work) => isNamed(work, account))
}
