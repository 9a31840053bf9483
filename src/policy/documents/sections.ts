import { phrase } from "../../rules/wording.ts"

/** How a heading, lead-in, mark or table column colours what it introduces. */
export interface Lead {
  readonly text: string
  /** `command` reads on into its items ("Never:" + "use enums"); `label` only names them ("Anti-patterns"). */
  readonly kind: "command" | "label"
}

export const badMark: RegExp = /❌|🚫|⛔|✗|✘|✖|👎|:x:|:no_entry\w*:/u
export const goodMark: RegExp = /✅|✓|✔|👍|:white_check_mark:/u

const negativeCommand = phrase`
  never|don'?ts?|do nots?|must not|should not|shouldn't|not to (do|use)|not allowed|not permitted
  nunca|jamais|niemals
`
const negativeLabel = phrase`
  avoid|forbidden|banned|prohibited|prohibitions|disallowed|discouraged|anti ?patterns?|bad|wrong|incorrect|instead of
  (common )?mistakes|code smells|red flags|no|proibido|prohibido|interdit|verboten|禁止.{0,4}|금지.{0,4}|запрещено
`
const bothSides = phrase`
  do'?s? ?(and|&|/|vs\.?) ?(don'?t|do not)s?
  (good|always|use|prefer|patterns|allowed|required|practices) ?(and|&|/|vs\.?) ?(bad|never|avoid|anti patterns|forbidden)
`
/** What may follow the negative word while the lead still speaks of its items, rather than of a thing of its own. */
const onwardWords = phrase`
  ever|do|goes|belongs?|an?|use|using|add|write|commit|include|introduce|the|these|this|those|following|any|of|all
  things?|patterns?|practices?|actions?|constructs?|features?|code|list|rules?|items?|examples?|in|at|costs|for
  agents?|you|typescript|ts|javascript|js|repo|project|codebase|here|strictly|zero|tolerance|exceptions?|to|avoid|and
  or|are|is|enforced|by|lint|eslint|hard|critical
`
const pointsOnward = new RegExp(`^(?:\\W|${onwardWords.source})*$`, "i")

export const negativeLeadOf = (text: string): Lead | undefined => {
  if (text.length > 120 || bothSides.test(text) || goodMark.test(text)) return undefined
  for (const [kind, pattern] of [
    ["command", negativeCommand],
    ["label", negativeLabel]
  ] as const) {
    const match = pattern.exec(text)
    if (!match || !pointsOnward.test(text.slice(match.index + match[0].length))) continue
    if (!/^no$/i.test(match[0]) || /^\W*no\W*$/i.test(text)) return { text, kind }
  }
  return badMark.test(text) && text.length < 30 ? { text, kind: "command" } : undefined
}

const languageNames =
  "Python|Golang|Rust|Java|Kotlin|Swift(?:UI)?|Ruby|Rails|PHP|Laravel|Dart|Flutter|Elixir|Scala|Haskell|Lua|Zig|Solidity"
const otherLanguage = new RegExp(
  [
    String.raw`\b(?:${languageNames}|python|PYTHON|RUST|Terraform|Django|FastAPI|PEP ?8|pytest|GDScript|cargo|clippy|rustfmt|gofmt|ruff|mypy|Objective-C)\b`,
    String.raw`\bC(?:#|\+\+)|\.NET\b|\w\.(?:py|go|rs|php|dart|rb|kt|java|swift|cs)\b`,
    String.raw`\b[Ii]n Go\b|\bGo(?:$|[:)/]| [\d(]| (?:[Cc]ode|[Ss]tyle|[Ff]iles|[Cc]onventions|[Bb]ackend|[Uu]nit|[Tt]est|[Ss]tandards|[Gg]uidelines|[Pp]ackage|[Ss]ervice))`
  ].join("|"),
  "g"
)
const markupLanguage = /^.{0,12}\b(?:SQL|S?CSS|Bash|Shell [Ss]cript\w*|GraphQL|Protobuf)\b.{0,14}$/
const scriptLanguage = /\b(?:typescript|javascript|tsx?|jsx?|node|react|p?npm|bun)\b/i

/** Whether text names another language this many times, and TypeScript or JavaScript never. */
export const isAboutAnotherLanguage = (text: string, times = 1): boolean =>
  (text.match(otherLanguage)?.length ?? 0) >= times && !scriptLanguage.test(text)

export const namesScripts = (text: string): boolean => scriptLanguage.test(text)

const generalTitle = phrase`
  conventions?|style|rules?|guidelines?|standards?|principles|practices|constraints|requirements|boundaries|general|code
  coding|typescript|javascript|imports?|dependencies|libraries|stack|errors?|effect|never|always|don'?ts?|do not|avoid
  forbidden|important|critical|patterns|preferences|quality|security|logging|comments|documentation|writing|communication|naming
`

/** "Code style" is about all the code, while "Invoice export" is about one part of it. */
export const isGeneralTitle = (title: string): boolean => generalTitle.test(title)

const descriptiveTitle = phrase`
  structure|layout|overview|map|where to (look|find)|entry points|key (files|directories|paths)|(tech(nology)? )stack|commands|about|build outputs?
`

/** A section that shows the reader around, such as "Project structure" or "Where to look". */
export const isDescriptiveTitle = (title: string): boolean => descriptiveTitle.test(title)

const illustrationTitles = phrase`
  ((usage|code|full|complete) )?(examples?|samples?)( (output|prompts?|usage|sessions?|rules?|\d+)\b.*|:.*)?
  for example|e\.g\.|(table of )?contents|troubleshooting|changelog|(?!quick|rules?|style|conventions?)[\w.-]+ reference
`
const illustration = new RegExp(`^\\W*${illustrationTitles.source}\\W*$`, "i")

/** Whether what comes under a heading or lead-in is about another language. */
export const isForeignTitle = (title: string): boolean =>
  isAboutAnotherLanguage(title) || (markupLanguage.test(title) && !scriptLanguage.test(title))

export const isIllustration = (title: string): boolean => illustration.test(title)

/** A section on TypeScript inside a document whose title names another language. */
export const speaksAgain = (title: string): boolean => /\b(?:typescript|javascript)\b/i.test(title)
