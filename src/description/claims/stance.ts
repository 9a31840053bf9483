import type { Passage } from "../passages.ts"

/**
 * How firmly a sentence presents a name as part of the change:
 * - `context`: it does not, or it says that the name was left alone or taken back;
 * - `background`: it stands in a section on the problem or the reasons, and tells of no change;
 * - `neutral`: nothing shows either way;
 * - `asserted`: the sentence tells of a change, or the name heads a list item;
 * - `explicit`: the name is the very object of a verb of change.
 */
export type Stance = "context" | "background" | "neutral" | "asserted" | "explicit"

export interface Reading {
  readonly stance: Stance
  /** What the words next to the name say was done to it. */
  readonly action: "added" | "removed" | undefined
}

/** Alternatives are set apart by white space, and `_` stands for a space. */
const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`

const addVerbs = anyOf("add(?:s|ed)? introduce[sd]? create[sd]?")
const removeVerbs = anyOf("remove[sd]? delete[sd]? drop(?:s|ped)?")
const editVerbs = anyOf(
  "update[sd]? modif(?:y|ies|ied) edit(?:s|ed)? refactor(?:s|ed)? rewr(?:ites?|ote) rework(?:s|ed)? extend(?:s|ed)?"
)
const moveVerbs = anyOf("rename[sd]? move[sd]? replace[sd]? merge[sd]? inline[sd]? fold(?:s|ed)? splits?")
const otherVerbs = anyOf(`new change[sd]? fix(?:es|ed)? extract(?:s|ed)? implement(?:s|ed)? bump(?:s|ed)?
  upgrade[sd]? switch(?:es|ed)? migrate[sd]? wire[sd]? expose[sd]? document(?:s|ed)? simplif(?:y|ies|ied)
  convert(?:s|ed)? now gains? adding updating removing`)
const changeVerb = new RegExp(`\\b(?:${addVerbs}|${removeVerbs}|${editVerbs}|${moveVerbs}|${otherVerbs})\\b`, "i")

const fewWords = "(?: (?!(?:to|in|for|of|on|from|with|into) )[\\w-]+){0,2} $"
const addedBefore = new RegExp(`\\b(?:${addVerbs}|expose[sd]?|new)${fewWords}`, "i")
const removedBefore = new RegExp(`\\b(?:${removeVerbs}|${moveVerbs})${fewWords}`, "i")
const removedAfter = new RegExp(`^:? (?:→|->|(?:\\w+ ){0,2}\\(?(?:removed|deleted|dropped|renamed|moved|gone)\\b)`, "i")

const nouns =
  anyOf(`file module function helper class component hook flag (?:dev_?)?dependency package enum type interface
  struct trait method constant variable variant field property prop option parameter setting decorator macro utility export`)
const subjects = "(?:(?:this (?:pr|change|pull request)|it|i|we|also) ){0,2}"
const verbBefore = new RegExp(
  `(?:^${subjects}(?:${addVerbs}|${removeVerbs}|${editVerbs})|^(?:(?:\`[^\`]+\`|[\\w ]{1,30}): ${addVerbs}|new)):?(?: (?:an?|the|new|optional|public|private|exported|${nouns}s?:?)){0,3} $`,
  "i"
)
const endOfObject = new RegExp(
  `^(?:(?: (?:${nouns}|env|environment|config|error|public|private|boolean|CLI))? ${nouns}(?:e?s)?)?(?:[.,:;]? *$|[,:;] | [-–—(]| (?:to|with|for|so|which|that|and|as|in|on)\\b)`,
  "i"
)

const pointers = anyOf(`see like unlike similar(?:ly)?_to same_(?:\\w+_){0,2}as as_(?:in|with|does) mirror(?:s|ing)?
  match(?:es|ing) follow(?:s|ing) modell?ed_(?:on|after) based_on inspired_by consistent_with compared?_(?:to|with)
  according_to per cf such_as instead_of rather_than (?:defined|described|explained)_in (?:called|used)_(?:by|from)`)
const pointsElsewhere = new RegExp(`\\b${pointers}\\.?(?: (?!and )[\\w'-]+){0,3} $`, "i")
const command =
  /\b(?:r[au]n|running|npm|npx|pnpm|yarn|bunx?|node|pytest|vitest|jest|bash)(?: (?:test|--?[\w-]*)){0,3} $/i
const leansOn = /\b(?:(?:re)?us(?:es?|ing)|calls?|rel(?:y|ies) on|builds on)(?: the)? existing $/i

const denies = new RegExp(
  `\\b${anyOf(`unchanged untouched unaffected unmodified reverted reverts backed_out taken_back rolled_back
    (?:left|leaves?|stays?|remains?)_(?:\\S+_){0,2}(?:alone|as[-\\s]is|out|the_same) no_changes? out_of_scope
    (?:not|\\w+n't|never|no_longer|without)_(?:\\w+_){0,2}(?:touch|chang|modif|updat|edit|includ|add|part_of)\\w*
    (?:follow-?\\s?up|separate|later|future|another|previous|earlier|next)_(?:pr|pull_request|change|version|revision)
    in_a_follow-?\\s?up originally at_first tried considered`)}\\b`,
  "i"
)
const contextSection = new RegExp(
  `\\b${anyOf("background context motivation problem root_cause why related references? reproduc\\w+ how_to_test")}\\b`
)
const excludedSection = new RegExp(
  `\\b${anyOf(`out_of_scope non-?goals? follow-?\\s?ups future next_steps alternatives? deferred
    not_(?:included|changed|in_this|done)`)}\\b`
)

const isBackground = ({ section }: Passage): boolean => contextSection.test(section.split("\n").at(-1) ?? "")

const tellsOfPast = new RegExp(
  `^before\\b|\\b${anyOf(`previously formerly currently today originally at_first until_now before_this
    (?<!(?:is|are|be)_)used_to ^the_(?:old|previous) tried considered consideration`)}\\b`,
  "i"
)
const tellsOfPresent = /\b(?:now|this (?:pr|change|pull request|commit|patch))\b/i
const tellsOfFuture =
  /\b(?:follow-?\s?up|separate|later|future|another) (?:pr|pull request|change)\b|\bin a follow-?\s?up\b|\bout of scope\b/i

/** The sentence says how things stand with the change, and not how they stood or might stand. */
export const isAssertion = (passage: Passage): boolean => {
  const { isAside, section, text } = passage
  if (
    isAside ||
    (/^`[^`]*`\W*$/.test(text) && text.includes(" ") && !text.includes(":")) ||
    excludedSection.test(section) ||
    tellsOfFuture.test(text)
  )
    return false
  const isEarlier =
    isBackground(passage) ||
    /(?:^|\n)(?:before|bug|(?:current|old) behaviou?r)$/.test(section) ||
    tellsOfPast.test(text)
  return !isEarlier || (tellsOfPresent.test(text) && !/\bbefore this\b/i.test(text))
}

const clauseBreak = /[;(]|, but /
const nearby = 120

const stanceOf = (passage: Passage, before: string, after: string): Stance => {
  const clause = `${before.split(clauseBreak).at(-1) ?? ""} ${after.replace(/^ \(/, " ").split(clauseBreak, 1)[0] ?? ""}`
  if (passage.isAside || excludedSection.test(passage.section) || denies.test(clause)) return "context"
  if (pointsElsewhere.test(before) || command.test(before) || leansOn.test(before)) return "context"
  if (verbBefore.test(before) && endOfObject.test(after)) return "explicit"
  const isContext = isBackground(passage)
  const headsItem = passage.isItem && before === "" && /^ ?[:|(–—-]|^$/.test(after)
  if (changeVerb.test(clause) || (headsItem && !isContext)) return "asserted"
  return isContext ? "background" : "neutral"
}

/** Reads the words on either side of a name. */
export const readMention = (passage: Passage, before: string, after: string): Reading => {
  // Each name in a list is the object of the list's verb.
  const [lead, rest] = [before.slice(-nearby).replace(/(?:`[^`]+`(?:,| and|, and) )+$/, ""), after.slice(0, nearby)]
  const isRemoved = removedBefore.test(lead) || removedAfter.test(rest)
  return {
    stance: stanceOf(passage, lead, rest),
    action: isRemoved ? "removed" : addedBefore.test(lead) ? "added" : undefined
  }
}
