import type { Passage } from "./passages.ts"

/**
 * How firmly a sentence presents a name as part of the change:
 * - `context`: it does not, or it says that the name was left alone or taken back;
 * - `neutral`: nothing shows either way;
 * - `asserted`: the sentence tells of a change, or the name heads a list item;
 * - `explicit`: the name is the very object of a verb of change.
 */
export type Stance = "context" | "neutral" | "asserted" | "explicit"

export interface Mention {
  readonly name: string
  readonly isCode: boolean
  readonly stance: Stance
  /** It closely follows a word such as "adds" or "new". */
  readonly isIntroduced: boolean
  readonly sentence: string
}

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})`

const editVerbs = anyOf(`add(?:s|ed)? introduce[sd]? update[sd]? modif(?:y|ies|ied) edit(?:s|ed)? refactor(?:s|ed)?
  rewr(?:ites?|ote) rework(?:s|ed)? extend(?:s|ed)? remove[sd]? delete[sd]?`)
const otherVerbs = anyOf(`new create[sd]? change[sd]? fix(?:es|ed)? rename[sd]? move[sd]? replace[sd]? drop(?:s|ped)?
  extract(?:s|ed)? implement(?:s|ed)? bump(?:s|ed)? upgrade[sd]? switch(?:es|ed)? migrate[sd]? wire[sd]? expose[sd]?
  document(?:s|ed)? simplif(?:y|ies|ied) split(?:s)? convert(?:s|ed)? now gains? adding updating removing`)
const changeVerb = new RegExp(`\\b(?:${editVerbs}|${otherVerbs})\\b`, "i")

const nouns = "(?:file|module|function|helper|class|component|hook|dependency|package)"
const subjects = "(?:(?:this (?:pr|change|pull request)|it|i|we|also) ){0,2}"
const governed = new RegExp(`^${subjects}${editVerbs}:?(?: (?:an?|the|new|${nouns})){0,3} $`, "i")
const endOfObject = new RegExp(`^(?: ${nouns})?(?:[.,:;]? *$|[,:;] | [-–—(]| (?:to|with|for|so|which|that)\\b)`, "i")

const introduces = /\b(?:add(?:s|ed)?|introduce[sd]?|expose[sd]?|new)(?: (?!(?:to|in|for|of|on|from) )[\w-]+){0,2} $/i

const pointsElsewhere = new RegExp(
  `\\b${anyOf(`see like unlike similar(?:ly)?_to same_(?:\\w+_){0,2}as as_(?:in|with|does) mirror(?:s|ing)? match(?:es|ing)
    follow(?:s|ing) modell?ed_(?:on|after) based_on inspired_by consistent_with compared?_(?:to|with) according_to per cf
    e\\.g such_as instead_of rather_than (?:defined|described|documented|explained|declared)_in (?:called|used)_(?:by|from)
    run ran running`)}\\b\\.?(?: [\\w'-]+){0,3} $`,
  "i"
)
const denies = new RegExp(
  `\\b${anyOf(`unchanged untouched unaffected unmodified reverted reverts backed_out taken_back rolled_back
    (?:left|leaves?|stays?|remains?)_(?:\\S+_){0,2}(?:alone|as[-\\s]is|out|the_same) no_changes? out_of_scope
    (?:not|\\w+n't|never|no_longer|without)_(?:\\w+_){0,2}(?:touch|chang|modif|updat|edit|includ|add|part_of)\\w*
    (?:follow-?\\s?up|separate|later|future|another|previous|earlier|next)_(?:pr|pull_request|change|version|revision)
    in_a_follow-?\\s?up originally initially at_first tried considered`)}\\b`,
  "i"
)
const contextSection = new RegExp(
  `\\b${anyOf(`background context motivation problem root_cause why related references? reproduc\\w+ how_to_test
    verification validation`)}\\b`
)
const excludedSection = new RegExp(
  `\\b${anyOf(`out_of_scope non-?goals? follow-?\\s?ups? future next_steps alternatives? not_(?:included|changed|in_this|done)
    deferred release_notes`)}\\b`
)

const links = /!?\[[^[\]]*\]\([^()]*\)|<a\s[^<>]*>[^<]*(?:<code>[^<]*<\/code>)?<\/a>|\bhttps?:\/\/\S+|~~[^~]+~~/g
const candidates = /`+([^`]+)`+|[\p{L}\p{N}_@.[$-][\p{L}\p{N}_@./\\[\]+$:-]*/gu
const command =
  /^(?:\$ |(?:npm|npx|pnpm|yarn|bunx?|node|deno|go|cargo|make|git|python3?|pytest|uv|vitest|jest|tsx|bash|sh) )/
const bareCommand = /\b(?:npm|npx|pnpm|yarn|bunx?|node|pytest|vitest|jest|bash)(?: (?:run|test|--?[\w-]*)){0,3} $/

const withoutEmphasis = (text: string): string => text.replace(/\*+|(?<![\w`])_+|_+(?![\w`])/g, "")

const stanceOf = (passage: Passage, before: string, after: string): Stance => {
  const clause = `${before.split(/[;(]|, but /).at(-1) ?? ""} ${after.split(/[;(]|, but /, 1)[0] ?? ""}`
  if (passage.isAside || excludedSection.test(passage.section) || denies.test(clause)) return "context"
  const lead = before.slice(-80)
  if (
    pointsElsewhere.test(lead) ||
    bareCommand.test(lead) ||
    (/\bexisting $/i.test(lead) && !changeVerb.test(lead.slice(-30)))
  )
    return "context"
  if (governed.test(before) && endOfObject.test(after)) return "explicit"
  if (changeVerb.test(clause) || (passage.isItem && before === "" && /^ ?[:|(–—-]|^$/.test(after))) return "asserted"
  return contextSection.test(passage.section.split("\n").at(-1) ?? "") ? "context" : "neutral"
}

/** `./src\a.ts:12` and `run(a, b)` name `src/a.ts` and `run`. */
const nameIn = (text: string): string =>
  text
    .trim()
    .replaceAll("\\_", "_")
    .replaceAll("\\", "/")
    .replace(/^\.\/|(?<=\w)\([^/]*$|(?::\d+|#L\d+)[\d:L,-]*$|(?<![.:])[.:]+$/g, "")

/** The names in a sentence that `isWanted` picks, outside links and commands. */
export const mentionsOf = (passage: Passage, isWanted: (name: string, isCode: boolean) => boolean): Array<Mention> => {
  const text = passage.text.replace(links, "…").replace(/<\/?code>/g, "`")
  return [...text.matchAll(candidates)].flatMap((match) => {
    const isCode = match[1] !== undefined
    const name = nameIn(match[1] ?? match[0])
    if (command.test(name) || !isWanted(name, isCode)) return []
    const end = match.index + match[0].length - (isCode ? 0 : (/[.:]$/.exec(match[0])?.[0].length ?? 0))
    const before = withoutEmphasis(text.slice(0, match.index))
    const stance = stanceOf(passage, before, withoutEmphasis(text.slice(end)))
    return [{ name, isCode, stance, isIntroduced: introduces.test(before.slice(-80)), sentence: passage.text }]
  })
}
