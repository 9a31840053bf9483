const fillers = new Set("the a an to of this its our for from with".split(" "))

/** Words for what a statement's syntax already shows. */
const impliedBy: ReadonlyArray<readonly [words: string, syntax: RegExp]> = [
  ["increment increase", /\+\+|\+= 1\b/],
  ["decrement decrease", /--|-= 1\b/],
  ["set assign update store", /^(?!const |let |var )[\w$.[\]]+ = /],
  ["get", /^(?:const |let |var )?[\w$, ]+ :?= /],
  ["create new instance initialize", /= (?:new [A-Z]|[A-Z]\w+(?:::new)?\()/],
  ["call", /^(?:await )?[\w$.]+\(/],
  ["check", /^if\b/],
  ["loop iterate over through each", /^for\b/],
  ["add", /\.(?:push|append)\(/]
]

const stemOf = (word: string): string => word.replace(/(?<=\w{2}[^s])s$/, "")

const wordsOf = (text: string): Array<string> =>
  (text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase())

const isPlainPhrase = /^[A-Za-z][\w ]*\.?$/
const isHeading = /^[A-Z][a-z]+(?: [A-Z][a-z]+)+$/
const strings = /"[^"]*"|'[^']*'|`[^`]*`/g
const isStatement = /[(=]|\+\+|--|^(?:return|import|for|if)\b/
/** Above a list's entry, a branch of a condition or a type, a comment labels a case or a section. */
const isLabelled = /,$|^[\w$]+\??:|^[?:|&.<]|^(?:export )?(?:declare|type|interface) |^(?:else|elif|case)\b/

/** A member of an interface, whose comment heads a group of members. */
const isSignature = /^[\w$]+\??\([^()]*\): [^={]+$/

/** Whether each word of a comment is a name in the statement or is plain from its syntax. Words in strings do not count. */
export const restates = (comment: string, statement: string): boolean => {
  if (!isPlainPhrase.test(comment) || !isStatement.test(statement) || isLabelled.test(statement)) return false
  // Above a condition, anything but "Check …" or "If …" names the case.
  if (isSignature.test(statement) || (/^if\b/.test(statement) && !/^(?:check|if) /i.test(comment))) return false
  const said = wordsOf(comment).filter((word) => !fillers.has(word))
  if (said.length < 2 || !comment.includes(" ") || isHeading.test(comment)) return false
  const code = statement.replace(strings, '""')
  if (code.includes("`") || (/^for\b/.test(code) && !/^(?:loop|iterate|for) /i.test(comment))) return false
  const named = new Set(wordsOf(code).map(stemOf))
  const implied = new Set(impliedBy.flatMap(([words, syntax]) => (syntax.test(code) ? words.split(" ") : [])))
  // A comment that opens with a word from the middle of a name, as "Late fee" above `addLateFee()`, labels a case.
  const leads = new Set(code.split(/[^\w$]+/).map((name) => stemOf(wordsOf(name)[0] ?? "")))
  const [lead = ""] = said
  if (!leads.has(stemOf(lead)) && !implied.has(lead)) return false
  const isNamed = (word: string): boolean => named.has(stemOf(word))
  return said.some(isNamed) && said.every((word) => isNamed(word) || implied.has(word))
}
