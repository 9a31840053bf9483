import { type Line, withoutMessages } from "../facts/lines.ts"
import { type Edit, placeOf, type Push } from "../facts/push.ts"
import type { Passage } from "../passages.ts"
import { countShared, topicsOf } from "../terms.ts"
import { bestClaimOf, type Contradiction, contextOf, isShort, speaksOf } from "./contradiction.ts"

/** One way in which code answers a case. */
interface Outcome {
  /** Completes "the code …". */
  readonly does: string
  readonly code: RegExp
  readonly words: RegExp
  /** The outcomes, by `does`, that plainly take its place. Any of them takes the place of a failure. */
  readonly opposes: ReadonlyArray<string>
}

const fails: Outcome = {
  does: "fails",
  opposes: [],
  code: /\b(?:throw|raise)\b|\b(?:panic!?|bail!|abort|reject|ensure!|assert\w*!?|invariant|\w*[fF]ail|Fatal\w*|Errorf|errors\.New|Err|\w*(?:json|http\.|write|send)Error)\(|\b[eE]xit\([1-9]|\breturn (?:.*, )?(?:err(?:[A-Z]\w*)?|[\w.]*Err\w+)\b|\bassert |\bstatus(?:\(|: |_code=)[45]\d\d|\)\?[;.]?$/,
  words:
    /\b(?:(?:throw(?:s|n|ing)?|rais(?:es?|ed|ing))(?! (?:an? )?warning| the \w+ (?:limit|to|from))|reject(?:s|ed|ing)?|refus(?:es?|ed)|fail(?:s|ing)?|abort(?:s|ed)?|panics?|errors? out|(?:an?|the|hard) (?:\w+ )?errors?|errors|exits? with|propagat\w+|disallow\w*|forbid\w*|(?:ensures?|prevents?)(?=.{0,80}\b(?:not|cannot|never|only|from)\b)|enforces?|validat(?:es?|ed)|returns? `?[45]\d\d)\b/gi
}

const returnsValue: Outcome = {
  does: "returns a value",
  code: /\breturn \S/,
  words: /\bfall(?:s|ing)? (?:back|through)\b|\bdefaults? to\b/gi,
  opposes: ["fails"]
}

const outcomes: ReadonlyArray<Outcome> = [
  fails,
  {
    does: "only warns",
    code: /(?:\b|log)[wW]arn(?:ing)?[f!]?\(|\b(?:log|logger|logging|console|slog)\??\.\w+\(|\beprintln!/,
    words: /\b(?:warn(?:s|ings?)?|logs|logged)\b/gi,
    opposes: ["fails"]
  },
  {
    does: "returns an empty result",
    code: /\breturn (?:null|undefined|None|nil(?:, nil)?|[fF]alse|\[\]|\{\}|""|''|Ok\(None\))(?:, (?:""|nil|None))*;?$|^\s*(?:Ok\(None\)|None),?$/,
    words:
      /\b(?:returns?|returning|yields?|resolves to) (?:an? )?\W?(?:null|undefined|none|nil|false|empty|nothing|\[\])|\bfall(?:s|ing)? (?:back|through)\b|\bgracefully\b|\bno-?ops?\b|\b(?:ignor|skip)\w*/gi,
    opposes: ["fails"]
  },
  {
    does: "carries on",
    code: /(?:^|\) )\s*(?:continue|pass);?$/,
    words: /\b(?:skip(?:s|ped)?|ignor(?:es?|ed)|continues?|carr(?:y|ies) on|keeps? going|swallow\w*)\b/gi,
    opposes: ["fails", "stops"]
  },
  {
    does: "stops",
    code: /(?:^|\) )\s*(?:return|break);?$/,
    words:
      /\b(?:stops?|exits?|returns? early|early return|bails?|gives? up|skip(?:s|ped)?|ignor(?:es?|ed)|no-?ops?)\b/gi,
    opposes: ["fails", "carries on"]
  },
  returnsValue
]

const outcomeOf = ({ code }: Line): Outcome | undefined => {
  const bare = withoutMessages(code)
  return outcomes.find((outcome) => outcome.code.test(bare))
}

const denial = /(?:\b(?:not|never|no longer|without|instead of|rather than|avoids?|stops?|cannot)|n't) (?:\w+ ){0,2}$/i

/** Whether the sentence says that the code does this, or with `isDenied` that it does not. */
const tellsOf = ({ text }: Passage, { words }: Outcome, isDenied: boolean): boolean =>
  [...text.matchAll(words)].some(({ index }) => denial.test(text.slice(Math.max(0, index - 40), index)) === isDenied)

const tied = 2

/** A push that deletes a check and writes more than this may have made the check needless. */
const mostLinesGained = 3

/** Hands on an error that something else made. */
const passesOn = /\)\?[;.]?$|\b(?:return|throw) (?:.*, )?(?:err|error|e);?$/

const siteOf = (lines: ReadonlyArray<Line>, line: Line): Set<string> =>
  new Set([...topicsOf(lines.map(({ code }) => code).join(" ")), ...contextOf(line)])

const tieOf = ({ text }: Passage, site: ReadonlySet<string>, { words }: Outcome): number => {
  const topics = topicsOf(text.replace(words, ""))
  return countShared(site, topics) + Number(isShort(topics))
}

/** Cases in which the code no longer throws, warns, skips or returns what the description says. */
export const reversedOutcomes = (passages: ReadonlyArray<Passage>, push: Push): Array<Contradiction> => {
  const allGained = push.edits.flatMap(({ gained }) => gained)
  const failsAnew = allGained.some((line) => outcomeOf(line) === fails)
  const failedBefore = push.edits.some(({ lost }) => lost.some((line) => outcomeOf(line) === fails))

  const isReversed = (was: Line, outcome: Outcome, next: Outcome | undefined, { gained, lost }: Edit): boolean => {
    if (outcome !== fails) return next !== undefined && outcome.opposes.includes(next.does)
    // A check that moved into a helper fails there.
    if (failsAnew || passesOn.test(was.code)) return false
    if (next)
      return (
        gained.length <= 2 * lost.length + 3 &&
        !(next === returnsValue && gained.some(({ code }) => /\breturn \w+\(/.test(code)))
      )
    return gained.length === 0 && allGained.length <= mostLinesGained
  }

  const reversalOf = (edit: Edit): Contradiction | undefined => {
    const { gained, lost, place } = edit
    const [before, after] = [new Set(lost.map(outcomeOf)), new Set(gained.map(outcomeOf))]
    const next = outcomes.find((outcome) => after.has(outcome) && !before.has(outcome))
    const now = next && gained.find((line) => outcomeOf(line) === next)
    const candidates = lost.flatMap((was) => {
      const outcome = outcomeOf(was)
      if (!outcome || after.has(outcome) || !isReversed(was, outcome, next, edit)) return []
      const site = siteOf(lost, was)
      return passages
        .filter((passage) => speaksOf(passage, was, push) && tellsOf(passage, outcome, false))
        .filter((passage) => !next || !tellsOf(passage, next, false))
        .map((passage) => ({
          passage,
          was,
          says: outcome.does.replace("only ", ""),
          tie: tieOf(passage, site, outcome)
        }))
    })
    const denials =
      now && next === fails && !failedBefore && !passesOn.test(now.code)
        ? passages
            .filter((passage) => tellsOf(passage, fails, true) && !tellsOf(passage, fails, false))
            .map((passage) => ({
              passage,
              was: lost[0],
              says: "does not fail",
              tie: tieOf(passage, siteOf(gained, now), fails) - Number(lost.length === 0)
            }))
        : []
    const best = bestClaimOf([...candidates, ...denials], ({ tie }) => tie, tied)
    return (
      best && {
        passage: best.passage,
        says: `says that the code ${best.says} here`,
        but: next ? `it now ${next.does}` : "it no longer does",
        was: best.was,
        now,
        place: now ? placeOf(now) : place
      }
    )
  }
  return push.edits.flatMap((edit) => reversalOf(edit) ?? [])
}
