import { testGlobs } from "../../rules/vocabulary.ts"
import { phrase } from "../../rules/wording.ts"
import type { Span } from "../../text/span.ts"
import type { Passage } from "./passages.ts"
import { intersect, isFileName, pathsIn, placesIn } from "./places.ts"
import { codeIn, withoutAsides, type Words, wordsIn } from "../../text/prose.ts"
import type { Locator } from "./written-paths.ts"

export interface Scope {
  readonly files: ReadonlyArray<string>
  readonly except: ReadonlyArray<string>
  /** Words that confine it to a place or a case that no path names. */
  readonly unplaced?: string | undefined
}

/** Words that may narrow a statement: "in X" and "for X", or the subject of "X must not". */
interface Qualifier {
  readonly kind: "place" | "purpose" | "subject"
  readonly words: Words
}

const newPoint = phrase`
  except|unless|outside|instead|rather|because|since|use|prefer|over|only in|(?<!(is|are) )(allowed|fine|ok)
  (and|or)(?= (?!¤|tests?\b|production|src))
`
const tailEnd = new RegExp(`${newPoint.source}|[,:(](?! (?:or |and )?¤)|$`, "i")
const qualifierEnd = phrase`in|to|when|where|with|without|as|that|is|are|must|should|only|like|under|at|$`
const preposition = /\b(?:(in|inside|within|under|into)|for|from|across) /gi
const modal = phrase`must|should|shouldn't|may|never|cannot|can't|do(es)? not|don't|always|uses?(?! \w+ (for|to))`

const qualifiersOf = (passage: Passage, mention: Span, clause: Span): Array<Qualifier> => {
  const { label, masked } = passage
  const qualifier = (kind: Qualifier["kind"], start: number, length: number): Qualifier => ({
    kind,
    words: wordsIn(passage, { start, end: start + length })
  })
  const rest = withoutAsides(masked.slice(mention.end, clause.end))
  const tail = rest.slice(0, rest.search(tailEnd))
  const trailing = [...tail.matchAll(preposition)].flatMap(({ 0: word, 1: isPlace, index }) => {
    const start = index + word.length
    const length = tail.slice(start).search(qualifierEnd)
    const found = qualifier(
      isPlace ? "place" : "purpose",
      mention.end + start,
      length < 0 ? tail.length - start : length
    )
    return /^from/i.test(word) && pathsIn(found.words).length > 0 ? [] : [found]
  })
  const [, lead = "", place = ""] =
    /^(\W*(?:in|inside|within|under|for) )([^,:]{1,160})[,:]/i.exec(withoutAsides(masked)) ?? []
  if (place && lead.length + place.length < mention.start)
    return [qualifier(/for/i.test(lead) ? "purpose" : "place", lead.length, place.length), ...trailing]
  const subject = masked.slice(clause.start, mention.start).search(modal)
  const labelled = mention.start > label.length && label !== "" ? [qualifier("purpose", 0, label.length)] : []
  return [
    ...labelled.filter(({ words }) => /^(?:¤+|(?:unit )?tests?(?: files)?|components?)$/i.test(words.masked)),
    ...(subject > 1 ? [qualifier("subject", clause.start, subject)] : []),
    ...trailing
  ]
}

const everywhere = phrase`
  code(base)?|projects?|repo(sitory)?|any(where|thing)?|every\w*|all|typescript|javascript|ts|js|source|files?|general|favou?r
  commits?|prs?|pull requests?|comments?|imports?|paths|specifiers|names?|identifiers|order|place|case|modules|docs|documentation
  effects?|generators?|statements|practice|mind|sync|english|types?|signatures|annotations|plans?|responses|changes?|final|esm
  programs?|implementations?|work|output|diffs?|functions|use|turn
`
const shipped = phrase`production|prod|non test|shipped|(library|application|app|runtime|source) code`
const narrower = phrase`
  hooks?|(?<!effect )apis?|server( side)?|client( side)?|browser|front ?end|back ?end|handlers?|controllers?|loops?|hot paths?
  ui|cli|workers?|edge|core|utils|utilities|helpers|migrations?|database|db|stdio|mcp|webviews?|renderer|screens?|views?
  models?|domain|layer|parsers?|reducers?|plugins?|adapters?|middleware|tools?|this (library|package|module|file|function)
`

/** "Domain errors" are errors, while "server code" is the server. */
const headNounOf = (words: string): string => words.match(/\b(?!code|side)[a-z]+/gi)?.at(-1) ?? ""

/** "In loops", "for the polyfill", "for values that…" and "`onLoad` must…" each speak of one part of the code. */
const isNarrowing = ({ kind, words: { masked, plain } }: Qualifier): boolean => {
  if (kind === "subject") return /^¤+ $/.test(masked) && /^@|^[a-z]+[A-Z]\w* $/.test(plain)
  if (kind === "purpose" && !/^the |\bthat\b/.test(masked)) return false
  return / that /.test(masked) || (/\w/.test(plain) && !everywhere.test(plain))
}

const scopeOfQualifier = ({ kind, words }: Qualifier, { foldersNamed, glob }: Locator): Partial<Scope> => {
  const { masked, plain } = words
  const paths = pathsIn(words)
  if (paths.length > 0) return { files: paths.map(glob) }
  const places = placesIn(words)
  if (/\b(?:and|or|even|including|too)\b/i.test(masked.replace(/¤+ (?:and|or) ¤+/, ""))) return {}
  if (shipped.test(masked)) return { except: [...testGlobs, "scripts"].map(glob) }
  const packages = codeIn(words).filter((name) => /^(?:@[\w-]+\/)?[a-z][a-z-]*$/.test(name))
  const part = narrower.exec(kind === "place" ? masked : headNounOf(masked))?.[0]
  const folders = [...packages, ...(part && places.length === 0 ? [part] : [])].flatMap((name) =>
    foldersNamed(name.replace(/.*\//, ""))
  )
  if (folders.length > 0) return { files: folders }
  const unplaced = plain.replace(/^\W+(?=\w\w* )|[. ]+$/g, "")
  if (part) return { unplaced }
  const isTestTool = kind === "purpose" && /\w \w/.test(masked) && places.includes("tests")
  if (places.length > 0) return isTestTool ? {} : { files: places.map(glob) }
  return isNarrowing({ kind, words }) ? { unplaced } : {}
}

const placeTitle =
  /^[\W\d]*(?:(?:unit |writing )?tests?|testing|(?:react |vue |ui )?components?)(?: (?:files|conventions|guidelines|rules|style|standards))?\W*$/i
const partTitle =
  /^[\W\d]*(front-?end|back-?end|server|client|web|mobile|cli|api)(?: (?:app|code|package|conventions|guidelines|rules|style))?\W*$/i

/** A heading or lead-in that is little more than a place: "Server (`apps/api`)", "Frontend" or "Tests". */
const filesUnder = (title: Words, { foldersNamed, glob }: Locator): Array<string> => {
  const { masked } = title
  if (masked.replace(/¤+/g, "").length > 45 || /\b(?:see|run|use|no|never|from)\b/i.test(masked)) return []
  const paths = pathsIn(title).filter((path) => path.includes("*") || !isFileName(path))
  if (paths.length > 0) return paths.map((path) => glob(/\*|\/$/.test(path) ? path : `${path}/`))
  const part = partTitle.exec(masked)?.[1]
  return part ? foldersNamed(part.replace("-", "")) : placeTitle.test(masked) ? placesIn(title).map(glob) : []
}

const working =
  "writ|creat|add|edit|generat|chang|modify|touch|implement|work|nam|import|review|refactor|defin|log|comment|export"
const anyCode = `
  code|typescript|ts|files?|tests?|modules?|features?|types?|comments|functions?|functionality|variables|services?
  errors|this|from|local|relative|node|built
`
const anyWork = phrase`
  ${working}\w* ((on|in|with) )?((an?|the|new|any|your) )*${anyCode}
  possible|practical|feasible|reasonable|appropriate|necessary|needed|you can|avoidable|in doubt|unsure|unknown|importing|logging
  (it|they|the code)('s| is| are|'re)|can be|(is|are) (available|known)|exists?|will do|works?|suffices?|would do|only used|(push|commit)\w*|done|finished|asked|requested
`

/** "If the token is missing, never throw" and "no `Date.now()` when naming a resource" hold for one case only. */
const conditionOn = ({ masked, plain }: Passage, mention: Span, clause: Span): string | undefined => {
  const leading = /^\W*(?:if|when(?:ever)?|on|during)\b[^,]{1,200}(?=,)/i.exec(masked.slice(0, mention.start))
  const trailing = /^((?: [\w¤-]+){0,2}? )((?:if|when|while|solely) [^,(]+)/i.exec(
    masked.slice(mention.end, clause.end)
  )
  const start = leading ? 0 : mention.end + (trailing?.[1]?.length ?? 0)
  const words = plain.slice(start, start + (leading?.[0] ?? trailing?.[2] ?? "").length)
  return words === "" || anyWork.test(words) || /only $/.test(trailing?.[1] ?? "")
    ? undefined
    : words.replace(/\.$/, "")
}

/** Where a statement holds, by its own words and the headings above it. */
export const scopeOf = (passage: Passage, mention: Span, clause: Span, locator: Locator): Scope => {
  const scopes = qualifiersOf(passage, mention, clause).map((qualifier) => scopeOfQualifier(qualifier, locator))
  const files = scopes.flatMap((scope) => scope.files ?? [])
  const section = passage.above.map((title) => filesUnder(title, locator)).reduce(intersect, [])
  const vague = files.length > 0 ? undefined : scopes.find(({ unplaced }) => unplaced)?.unplaced
  return {
    files: intersect(section, files),
    except: scopes.flatMap((scope) => scope.except ?? []),
    unplaced: vague ?? conditionOn(passage, mention, clause)
  }
}
