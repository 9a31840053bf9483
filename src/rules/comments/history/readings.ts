import type { Site } from "./cue.ts"
import { anyOf, cased, pattern } from "./pattern.ts"
import {
  checking,
  codeNoun,
  condition,
  editNoun,
  generality,
  outsider,
  runtimeNoun,
  ticket,
  version
} from "./word-classes.ts"

/** A question about where some words stand. */
export type Reading = (site: Site) => boolean

export const either =
  (...readings: ReadonlyArray<Reading>): Reading =>
  (site) =>
    readings.some((reading) => reading(site))

export const both =
  (...readings: ReadonlyArray<Reading>): Reading =>
  (site) =>
    readings.every((reading) => reading(site))

export const not =
  (reading: Reading): Reading =>
  (site) =>
    !reading(site)

const matching =
  (part: (site: Site) => string) =>
  (words: RegExp): Reading =>
  (site) =>
    words.test(part(site))

export const says = matching(({ words }) => words)
export const follows = matching(({ before }) => before)
export const precedes = matching(({ after }) => after)
export const subjectIs = matching(({ subject }) => subject)
export const clauseIs = matching(({ clause }) => clause)
export const sentenceHas = matching(({ sentence }) => sentence)
export const commentHas = matching(({ setting }) => setting.body)
export const codeHas = matching(({ setting }) => setting.code)
export const nearbyCodeHas = matching(({ setting }) => `${setting.lead}\n${setting.code}`)

export const opensComment: Reading = ({ opens }) => opens
export const inTest: Reading = ({ setting }) => setting.inTest
export const inFixer: Reading = ({ setting }) => setting.inFixer
export const inProse: Reading = ({ setting }) => setting.inProse
export const onDeclaration: Reading = ({ setting }) => setting.onDeclaration
export const showsSample: Reading = ({ setting }) => setting.showsSample
export const isTrailing: Reading = ({ setting }) => setting.trailing

/** Inside a test's body, where comments follow values from step to step. */
export const inTestSteps = both(inTest, not(onDeclaration))

/** With no code below it, a comment can only be about code that is gone. */
export const standsAlone: Reading = ({ setting }) => setting.code === "" && !setting.onDeclaration && !setting.inProse

/** "end of data, we now expect a trailer": a jotting beside a statement, which follows the run. */
export const isJotting = both(
  commentHas(/^\s*[a-z][a-z-]*[ ,][^]{0,140}$/),
  not(either(onDeclaration, standsAlone, inProse, commentHas(/\b(?:instead|previously|used to|was|legacy)\b|#\d/)))
)

/** "@param key - The key used to…": it describes a value that the program is handed. */
export const describesArgument = follows(/^[@:](?:param|returns?|ivar|type|raises?)\b[^(]*$/)

export const isAsserted = codeHas(/^\s*(?:await )?(?:expect|assert|require\.|self\.assert|if )/)

/** "If the row was removed": a case that the code handles. */
export const isConditional = subjectIs(
  pattern`\b${condition}\b(?! ${ticket}| the (?:#\d+ )?(?:\S+ )?${editNoun})(?!.*(?:, (?:but|since|matching|where)|\bbecause) )|^(?:if|when) `
)

/** "Verify the row was removed": a step of the code itself. */
export const isChecked = follows(pattern`(?:^|[-:;,] |\band )${checking}\b(?! - |:)(?:(?!\bbecause\b)[^(;—])*$`)

/** "Peers that no longer respond": the words pick out values. */
export const isRelative = follows(
  pattern`\b(?:that|who|which|where)(?:'s)?(?: ${anyOf("is are was were has have had been we they it")})* $|\bwhose [^,;]*$`
)

export const isPossibility = subjectIs(pattern`\b${anyOf("may might could would will can")}\b`)

/** "So the lock is now free": the effect of a step. */
export const isConsequence = subjectIs(pattern`\b${anyOf("so therefore thus hence then means")}\b`)

/** "The hint no longer shows once the user has chosen": a later clause names the moment of the run. */
export const awaitsMoment = precedes(/^[^,;:(—]{0,60} (?:once|as soon as) (?:the|an?|it|its|they|we|this) /)

/** The words tell of something that happens as the program runs. */
export const isRuntime = either(isConditional, isChecked, isRelative, isPossibility)

const platform = anyOf(
  "Node Python Java Go React Vue Angular Svelte Vite Electron Zod Rails Django Swift Ubuntu Debian Next\\.js Node\\.js \\.NET"
)

/** "Node 22 no longer needs this": the history of a dependency or a release, which explains today's code. */
export const isForeign = either(
  clauseIs(pattern`\b${outsider}(?:\W?s?|-hosted) (?:\S+ ){0,2}$`),
  subjectIs(
    cased`\b(?:${platform}|[A-Z]\w*[a-z][A-Z]\w*|[A-Z]{2}\w*[a-z]) v?\d{1,3}\b|\b(?!Phase|Step|Task|Test)[A-Za-z]+ \d+\.\d+ `
  ),
  sentenceHas(pattern`\b(?:in|by|since|as of|before|until|prior to|with|from) (?!version|release)[\w.-]+ ${version}`),
  sentenceHas(
    cased`\b(?:in|since|as of) ${platform} v?\d|^(?!Phase|Step|Task|Test|[Vv]ersion)[A-Za-z-]+ (?:[<>]=? ?\d+\.\d|\d+\.\d+\.\d+ [a-z]+ed\b)`
  ),
  sentenceHas(
    /\b(?:older|newer|earlier|recent|latest|prior) (?:versions|releases?)\b(?! of this)|\b(?:older|newer|recent|latest) version\b/i
  ),
  both(
    either(
      subjectIs(pattern`${version}`),
      sentenceHas(pattern`\b(?:in|since|as of|before|until|prior to|with|from) (?:version |release )?${version}`)
    ),
    not(either(standsAlone, both(inTest, sentenceHas(/\bv\d/))))
  )
)

export const isPlan = sentenceHas(/^(?:TODO|FIXME|XXX)\b/)

/** A name as code spells it: in backticks, called, or in camel, Pascal or snake case. */
export const codeName = /`[^`]+`|\w\(\)|[a-z][A-Z]|[A-Za-z]_[A-Za-z]|\w\.(?:[jt]sx?|py|go|rs|rb|css|sh)\b/

/** The subject ends in a part of the program, not a value in it. */
export const isAboutCode = subjectIs(pattern`(?:\b${codeNoun}|\w\(\)\x60?|^this)(?: is| are| do| does)? $`)

/** The subject ends in something that the program makes as it runs. */
export const isAboutValue = both(
  subjectIs(pattern`\b${runtimeNoun}(?: that| which| is| are)? $`),
  not(clauseIs(/^(?:this|these) \S+ (?:is |are )?$/i))
)

/** The same, where nothing singles the value out: "the row", "stale rows". */
export const isAboutAnyValue = both(
  isAboutValue,
  clauseIs(/^(?:(?:the|an?|its|their) )?(?:\S+ ){1,2}(?:that |which |is |are )?$/i)
)

export const isAboutName: Reading = ({ subject }) => codeName.test(subject) && subject.split(" ").length < 6

/** It says what holds in general, or sets it against an alternative. */
export const isGeneral = sentenceHas(pattern`\b${generality}\b`)

/** It goes on to explain, which an account of a step seldom does. */
export const explains = precedes(/^[^.]{0,120}(?:, so | — | - |; |: |\bbecause\b).{20}/)

/** The comment names a ticket, a pull request or a step of a plan, so its author had a piece of work in mind. */
export const citesWork = commentHas(
  /#\d{2,}|\b(?!UTF|SHA|ISO|AES|RFC|CVE|PEP)[A-Z]{2,8}-\d{2,5}\b|^\W*(?:v\d+\.[\d.]+|[A-Z]{1,2}\d{1,2}|(?:Phase|Bug|Spec) \d+)(?::| [—(])/
)

/** It is a remark to the reviewer or cites a piece of work, where an account of a run does neither. */
export const isAside = either(
  sentenceHas(pattern`^(?:note|nb|important):|${ticket}`),
  sentenceHas(/\b(?!UTF|SHA|ISO|AES|RFC)[A-Z]{2,8}-\d{2,5}\b/)
)
