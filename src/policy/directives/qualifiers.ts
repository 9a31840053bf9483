import { phrase } from "../../rules/wording.ts"
import { type Clause, withoutAsides } from "../../text/clauses.ts"
import type { Passage } from "../documents/passages.ts"
import { holdsRefusal } from "./cues.ts"
import type { Qualifier } from "./directive.ts"
import { imperativeVerbs } from "./force.ts"

const finiteVerb = phrase`
  must(n't)?|should(n't)?|shall|may|never|always|cannot|can't|do(es)? ?n[o']t|uses?(?! \w+ (for|to))|is|are|ha(s|ve)|needs?|requires?
`
/** What stands before a verb without being its subject. */
const noSubject = phrase`^(${imperativeVerbs}|do|no|not|if|when|to|in|for|as|using|try)(?= |$)|(and|or|to|it|not)$|that|which|what|how|why`
const leadingWords = /^(?:[^\w¤]|(?:and|also|please|important|critical|note|\w+ly)\b)*/i

/** The X of "X must not", after any opening phrase that a comma closes. */
const subjectOf = ({ start, text }: Clause): Qualifier | undefined => {
  const verb = finiteVerb.exec(text)
  if (!verb || holdsRefusal(text.slice(0, verb.index))) return undefined
  const before = text.slice(0, verb.index).replace(/(?: \w+ly)? *$/, "")
  const opening = /^.*(?<!¤),/.exec(before)?.[0].length ?? 0
  const from = opening + (leadingWords.exec(before.slice(opening))?.[0].length ?? 0)
  return from >= before.length || noSubject.test(before.slice(from))
    ? undefined
    : { kind: "subject", start: start + from, end: start + before.length }
}

/** "…; must not import X" has the subject of the clause before it. */
const subjectFor = (clause: Clause): Qualifier | undefined =>
  subjectOf(clause) ??
  (clause.previous && /^\s*(?:and |it |they )?(?:must|should|may|cannot|does|never \w+s\b)/i.test(clause.text)
    ? subjectFor(clause.previous)
    : undefined)

const newPoint = phrase`
  except|unless|outside|instead|rather|because|since|use|prefer|over|only in|(?<!(is|are) )(allowed|fine|ok)
`
const phraseEnd = new RegExp(
  `${newPoint.source}|${
    phrase`
      in|to|when|where|with|without|as|that|is|are|must|should|only|like|under|at|for|during|(and|or)(?= (?!¤|tests?\b|production|src))
    `.source
  }|,(?! (?:or |and )?¤)|$`,
  "i"
)
const preposition = /\b(?:(in|inside|within|under|into)|(if|when|while|during|solely)|for|from|across) /gi

/** Each "in X", "for X" and "when X" of a clause. */
const phrasesIn = ({ start, text }: Clause): Array<Qualifier> =>
  [...text.matchAll(preposition)].flatMap(({ 0: word, 1: isPlace, 2: isCondition, index }): Array<Qualifier> => {
    const from = isCondition ? index : index + word.length
    const length = text.slice(from).search(isCondition ? /,|$/ : phraseEnd)
    if (/^from ¤/i.test(text.slice(index)) || (isCondition && /\bonly $/i.test(text.slice(0, index)))) return []
    // "The alias defined in `tsconfig.json`" says where to look something up, not where the rule holds.
    if (isPlace && /\b(?:defined|declared|configured|listed) $/i.test(text.slice(0, index)) && text[from] === "¤")
      return []
    // "Across the server and the client" widens, unless it names a path.
    if (/^across/i.test(word) && text[from] !== "¤") return []
    const kind = isCondition ? "condition" : isPlace ? "place" : "purpose"
    return [{ kind, start: start + from, end: start + from + length }]
  })

/** "In `src/core`, …", "If the token is missing, …" and "Fixtures: …" bear on the whole sentence. */
const openingsOf = ({ label, masked, previous }: Passage): Array<Qualifier> => {
  const [, lead = "", place = ""] =
    /^(\W*(?:in|inside|within|under|for) )([^,:]{1,160})[,:]/i.exec(withoutAsides(masked)) ?? []
  const condition = /^\W*(?:if|when(?:ever)?|on|during)\b[^,]{1,200}(?=,)/i.exec(masked)?.[0]
  if (place)
    return [{ kind: /for/i.test(lead) ? "purpose" : "place", start: lead.length, end: lead.length + place.length }]
  if (condition) return [{ kind: "condition", start: 0, end: condition.length }]
  return label !== "" && !previous ? [{ kind: "label", start: 0, end: label.length }] : []
}

export const qualifiersOf = (clause: Clause, passage: Passage): Array<Qualifier> => {
  const openings = openingsOf(passage)
  const isNew = ({ start }: Qualifier): boolean => openings.every(({ end }) => start >= end)
  const subject = subjectFor(clause)
  return [...openings, ...[...(subject ? [subject] : []), ...phrasesIn(clause)].filter(isNew)]
}

/** Whether the words between a thing and a later qualifier start another point, so that it does not bear on the thing. */
export const isAnotherPoint = (between: string, namesPath: boolean): boolean =>
  newPoint.test(between) ||
  (!namesPath && /,(?! (?:or |and )?¤)|\b(?:and|or) (?!¤)/i.test(between)) ||
  /, (?:no|never|avoid)\b|\band \w+ \w+ \w+/i.test(between)
