import type { Edit } from "../../../text/span.ts"
import type { Clue, Kind } from "./cue.ts"
import { anyOf, pattern } from "./pattern.ts"
import { spanIn } from "./sentences.ts"
import { designVerb } from "./word-classes.ts"

/** An edit that takes the history out of a clue's sentence, where what is left is certain to be true. */
type Repair = (clue: Clue) => Edit | undefined

const edit = ({ sentence }: Clue, from: number, to: number, text = ""): Edit => ({
  ...spanIn(sentence, from, to),
  text
})

/** Words that bring a reason or a lasting fact, which must not be lost with the history. */
const reason = pattern`\b${anyOf(`because since so which why caus(?:ed|es|ing) due now instead but must should for see
  until unless if when while as(?!_before) and (?<!(?:we|this|it|they)_used_)to_(?![\\d\\x60]|\\S+$)`)}\b|[;:] | [-—–] |—|, |https?:`

const instruction = pattern`^(?:always |only |never |also |don't |do not )?(?:${designVerb}|${anyOf(`prevent avoid limit throttle
  debounce memoize clear clean reset wait guard verify process try keep get close cancel stop start copy sort
  cap clamp trim initiali[sz]e mock`)})(?:e?s)? (?!(?:is|are|was|were|has|not|fail\w*)\b)`

/** "PERF FIX: cache the lookup". After "FIX:" a statement may be of the bug, so only an instruction stands alone. */
const dropTag: Repair = (clue) => {
  const { kind, index, sentence, words } = clue
  if (kind !== "tag") return undefined
  if (/^NEW!?$/.test(words) && index > 3) return edit(clue, index - 2, sentence.text.length)
  if (index > 0 || /REMOVED|MOVED|RENAMED|REPLACED|REVERTED/i.test(words) || !/[-:—–]$/.test(words)) return undefined
  const rest = sentence.text.slice(words.length + 1)
  if (!rest.includes(" ") || !(instruction.test(rest) || /^NEW\b/.test(words))) return undefined
  const pointer = /\(([^()]+)\)|#\d{2,}(?:\/#\d+)*|\b[A-Z]+-[\w-]*\d/.exec(words)
  return edit(clue, 0, words.length, pointer ? `${pointer[1] ?? pointer[0]}:` : "")
}

const onlyOfThePast = new Set<Kind>(["tag", "past", "removal", "relocation", "edit", "reference"])

/** A pointer, the symptom that explains the code, or a word without which the rest would be false. */
const mattersStill = /#\d|^\(was [a-z]+ing\b|^\((?:removed|moved)(?:\)| to)/i

/** "Retry five times (was 3)". */
const dropParenthesis: Repair = (clue) => {
  const { kind, index, sentence, words } = clue
  const open = words.startsWith("(") ? index : index - 1
  const inside = /^\(((?:[^()]|\(\))+)\)(?=$|[ .,;:])/.exec(sentence.text.slice(open))
  if (!onlyOfThePast.has(kind) || open < 0 || !inside || reason.test(inside[1] ?? "") || mattersStill.test(inside[0]))
    return undefined
  return edit(clue, open, open + inside[0].length)
}

/** "Capped at 50 as before". */
const dropAsBefore: Repair = (clue) => {
  const { index, sentence, words } = clue
  const lead = /(?:,|(?<=\d[a-z%]{0,3})) $/.exec(sentence.text.slice(0, index))
  const ends = /^[.)]*$/.test(sentence.text.slice(index + words.length))
  return words === "as before" && lead && ends
    ? edit(clue, lead[0] === " " ? index : lead.index, index + words.length)
    : undefined
}

const stillCompares =
  /\b(?:instead|rather than|also|too|still|again|correctly|properly|as well|not|no|new|old|but|now)\b/i

/** "Prices now come from the catalog" says of the present just what it says without "now". */
const dropNow: Repair = (clue) => {
  const { kind, index, sentence, words } = clue
  const at = index + words.search(/\bnow\b/i)
  const [before, after] = [sentence.written.slice(0, at), sentence.written.slice(at + 3)]
  if (kind !== "present" || stillCompares.test(before + after) || /^ (?:using|with)\b/.test(after)) return undefined
  if (/\w $|[)`] $/.test(before)) return /^now [a-z]+ed$/i.test(words) ? undefined : edit(clue, at, at + 3)
  if (!/^ [a-z]+s /.test(after)) return undefined
  return sentence.written[at] === "N" ? edit(clue, at, at + 5, after.charAt(1).toUpperCase()) : edit(clue, at, at + 3)
}

const updatedTo = pattern`^(?:updated|changed|modified|refactored) to ${`(${anyOf("use take accept return handle support include require extend")})`}$`

/** "Updated to take a locale" becomes "Takes a locale". */
const statePresent: Repair = (clue) => {
  const verb = updatedTo.exec(clue.words)?.[1]
  const { text } = clue.sentence
  if (verb === undefined || clue.index > 0 || /\b(?:and|or|instead|rather|new)\b|,/.test(text)) return undefined
  return edit(
    clue,
    0,
    clue.words.length,
    `${/^[A-Z]/.test(text) ? verb.charAt(0).toUpperCase() : verb.charAt(0)}${verb.slice(1)}s`
  )
}

const emptyReason = /(?: [-—–]|[,;:]| as| since) (?:it's |it is )?(?:no longer (?:needed|used)|not needed|unused)\.?$/i

/** Clues that make the whole of a plain sentence a statement about the past, wherever in it they stand. */
const governsSentence =
  /^(?:(?:(?:has|have) been |was |were )?(?:removed|moved)|(?:\w+ )?used to \S+|(?:this|it|we) previously \S+)/i

/** "Before the fix this returned null." */
export const dropSentence: Repair = (clue) => {
  const { kind, index, sentence, words } = clue
  const plain = sentence.text
    .replace(emptyReason, "")
    .replace(/^(?:note: )?(?:previously[,:]|(?:before|prior to) (?:the|this) \w+,|removed:|was:)?/i, "")
  const lead = sentence.text.slice(0, index).replace(/^note: /i, "")
  const opens = lead === "" && (kind !== "tag" || /^removed/i.test(words))
  const isPast =
    opens || (governsSentence.test(words) && lead.split(" ").length < 6 && !/[(:]|\b(?:that|is|are)\b/.test(lead))
  if (!onlyOfThePast.has(kind) || !isPast || reason.test(plain) || /[:(]$|\(/.test(plain.replaceAll("()", "")))
    return undefined
  if (kind === "reference" && !/^(?:before|prior|pre-)/i.test(words)) return undefined
  if (kind === "edit" && !/ from [~$]?\d/.test(words)) return undefined
  if (kind === "relocation" && !/ (?:from|out of)\b/.test(sentence.text)) return undefined
  return edit(clue, 0, sentence.text.length)
}

/** The repairs that keep the sentence, mildest first. */
export const repairWithin: Repair = (clue) =>
  dropTag(clue) ?? dropParenthesis(clue) ?? dropAsBefore(clue) ?? dropNow(clue) ?? statePresent(clue)
