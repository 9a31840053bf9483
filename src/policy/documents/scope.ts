import { joinPath } from "../../domain/paths.ts"
import { phrase } from "../../rules/wording.ts"
import type { Span } from "../../source/span.ts"
import type { Passage } from "./passages.ts"
import type { Prose } from "./sentences.ts"

export interface Scope {
  readonly files: ReadonlyArray<string>
  readonly except: ReadonlyArray<string>
  /** It has an exception that only a person can judge. */
  readonly hedged: boolean
  /** Words that confine it to a place that no path names. */
  readonly unplaced?: string | undefined
}

/** Turns a path as a document writes it into a glob from the repository's root. */
export type ToGlob = (path: string) => string

const tests = ["*.test.*", "*.spec.*", "test", "tests", "__tests__"]

const namedPlaces: ReadonlyArray<readonly [RegExp, ReadonlyArray<string>]> = [
  [phrase`(?<!non.)tests?|specs?|testing`, tests],
  [phrase`components?`, ["*.tsx", "*.jsx", "*.vue", "*.svelte"]],
  [phrase`config(uration)?s?( files?)?`, ["*.config.*"]],
  [phrase`scripts`, ["scripts"]],
  [phrase`stories|storybook`, ["*.stories.*"]],
  [
    phrase`pages?|layouts?|routes?|next\.?js`,
    ["pages", "routes", "{page,layout,route,loading,error,not-found,template}.*"]
  ]
]

const fileName = /^[\w*.{}[\]-]*\.(?:[cm]?[jt]sx?|vue|svelte|json|ya?ml|md|css|py|go|rs|\{[\w,]+\}|\*)$/

export const isPath = (text: string): boolean =>
  !/^(?:node|next|nuxt|vue|react|express)\.js$|^@|\/\/|[\s<>()]|\.\.\./i.test(text) &&
  (fileName.test(text) || (/^[\w.*/{},[\]-]*\w[\w.*/{},[\]-]*$/.test(text) && text.includes("/")))

/** Outside backticks, "and/or" is no path: it takes a closing slash, a star, an extension or a usual first folder. */
const barePath =
  /(?<![^\s(])(?:[\w.*-]*\/[\w.*/-]*(?:\/|\*|\.\w{2,4})|[\w.-]+\/|(?:src|lib|apps|packages)\/[\w/-]+|\*\.\w+)(?![\w/*])/g

const pathsIn = ({ code, masked, plain }: Prose, { end, start }: Span): Array<string> =>
  [
    ...code.filter((span) => span.start >= start && span.start < end).map((span) => plain.slice(span.start, span.end)),
    ...(masked.slice(start, end).match(barePath) ?? [])
  ].filter(isPath)

const placesIn = (words: string): Array<string> =>
  namedPlaces.flatMap(([name, globs]) => (name.test(words) ? globs : []))

const whole = ({ plain }: Prose): Span => ({ start: 0, end: plain.length })

const exceptionMark = phrase`
  except(ing)?|exceptions?(?=:| is| are| for)|excluding|other than|apart from|aside from|outside( of)?|unless|save for|but not
  (allowed|fine|ok|okay|acceptable|permitted) (only )?(in|for|inside)|only (allowed )?in
`
const laterException = phrase`
  exceptions?(?=:| is| are| for| -)|except|exempt(ed)?
  (is|are) (\w+ )?(allowed|fine|ok|okay|acceptable|permitted)|(may|can) (still )?(use|import)|^(allowed|fine|ok) in
`
const noException = phrase`(no|without) exceptions?`

const exceptionsOf = (passage: Passage, mention: Span): Array<readonly [Prose, Span]> => {
  const { masked } = passage
  const mark = exceptionMark.exec(masked.slice(mention.end)) ?? /^(?:except|outside)\b/i.exec(masked)
  const start = mark ? (mark.input === masked ? 0 : mention.end + mark.index) : 0
  const length = masked.slice(start).search(start === 0 ? /,/ : /;| - |\)|, (?:use|prefer|where|which)\b|$/)
  const isOwn = mark && !/;.*\b(?:no|never|use|avoid|prefer)\b/i.test(masked.slice(mention.end, start))
  const tolerance = /[;,(] ?([^;,(]{1,60})\b(?:may|can|is exempt|are exempt)\b/.exec(masked.slice(mention.end))
  const later = [...passage.following, ...passage.items].filter(
    (next) => laterException.test(next.masked) && !noException.test(next.masked)
  )
  return [
    ...(isOwn ? [[passage, { start, end: start + length }] as const] : []),
    ...(tolerance
      ? [
          [
            passage,
            { start: mention.end + tolerance.index, end: mention.end + tolerance.index + tolerance[0].length }
          ] as const
        ]
      : []),
    ...later.map((next) => [next, whole(next)] as const)
  ]
}

const confining =
  /\b(in|inside|within|under|for|from|across)\s+((?:(?!\s(?:in|to|instead|rather|unless|except|when|where|with|without|because|use|as|that|is|are|must|should|only|like)\b)[^;:,(]|,(?= (?:or |and )?¤))+)/gi
const everywhere = phrase`
  code(base)?|projects?|repo(sitory)?|any(where|thing)?|every\w*|all|typescript|javascript|ts|js|source|files?|general|favou?r
  commits?|prs?|pull requests?|comments?|imports?|paths|specifiers|names?|identifiers|order|place|case|modules|docs|documentation
  effects?|generators?|statements|practice|mind|sync|english|types?|signatures|annotations|plans?|responses|changes?|final|esm|programs?
`
const shipped = phrase`production|prod|non test|shipped|(library|application|app|runtime|source) code`
const narrower = phrase`
  hooks?|(?<!effect )apis?|server( side)?|client( side)?|browser|front ?end|back ?end|handlers?|controllers?|loops?|hot paths?
  ui|cli|workers?|edge|core|utils|utilities|helpers|routes?|pages?|migrations?|database|db|stdio|mcp|public|webviews?|renderer
`

/** The phrases that say where: "In tests, …", "… under `src/`", and a label that is a path. */
const confinementsOf = ({ label, masked }: Passage, mention: Span, clause: Span): Array<readonly [string, Span]> => {
  const found: Array<readonly [string, Span]> = []
  const tail = masked.slice(mention.end, clause.end).replace(/\([^()]*\)/g, (aside) => " ".repeat(aside.length))
  const limit = tail.search(
    /\b(?:except|unless|outside|instead|rather|because|since|use|prefer|over|allowed|fine|ok|only in)\b|[,:(](?! (?:or |and )?¤)|\b(?:and|or) (?![¤]|tests?\b|production)|$/i
  )
  for (const { 0: text, 1: preposition = "", 2: place = "", index } of tail.slice(0, limit).matchAll(confining)) {
    const end = mention.end + index + text.length
    found.push([preposition, { start: end - place.length, end }])
  }
  const opening = /^\W*(in|inside|within|under|for) ([^,:]{1,60})[,:]/i.exec(masked)
  if (opening)
    found.push([
      opening[1] ?? "",
      { start: opening[0].length - 1 - (opening[2]?.length ?? 0), end: opening[0].length - 1 }
    ])
  const subject =
    /^\W*((?:\w+ ){0,3}¤[¤, ]*(?:\w+ ){0,2}?)(?:must|should|may|never|cannot|uses?|do(?:es)? not)\b/i.exec(masked)
  if (
    subject &&
    subject[0].length <= mention.start + 12 &&
    subject[1] &&
    subject[1].length <= mention.start &&
    !/^(?:use|run|see)/i.test(subject[1])
  )
    found.push(["subject", { start: 0, end: subject[0].length }])
  else if (/^(?:in )?¤+$/i.test(masked.slice(0, label.length)) && mention.start > label.length)
    found.push(["subject", { start: 0, end: label.length }])
  return found
}

/** A heading or lead-in that is little more than a folder, such as "Server (`apps/api`)". */
const headingPaths = (above: ReadonlyArray<Prose>): Array<string> =>
  above
    .filter(({ masked }) => masked.replace(/¤+/g, "").length < 45 && !/\b(?:see|run|use|no|never)\b/i.test(masked))
    .map((title) =>
      pathsIn(title, whole(title)).filter((path) => path.includes("*") || !fileName.test(path.replace(/.*\//, "")))
    )
    .findLast((paths) => paths.length > 0) ?? []

export const scopeOf = (passage: Passage, mention: Span, clause: Span, glob: ToGlob): Scope => {
  const files: Array<string> = []
  const except: Array<string> = []
  let hedged = false
  let unplaced: string | undefined
  for (const [prose, span] of exceptionsOf(passage, mention)) {
    const paths = pathsIn(prose, span)
    const places = paths.length > 0 ? paths : placesIn(prose.masked.slice(span.start, span.end))
    except.push(...places.map(glob))
    hedged ||= places.length === 0 || (paths.length === 0 && places.some((place) => !tests.includes(place)))
  }
  for (const [preposition, span] of confinementsOf(passage, mention, clause)) {
    const words = passage.masked.slice(span.start, span.end)
    const paths = pathsIn(passage, span)
    const places = placesIn(words)
    const isPlace = /^(?:in|inside|within|under)$/i.test(preposition)
    if (paths.length > 0) files.push(...(preposition === "from" ? [] : paths.map(glob)))
    else if (preposition === "subject" || (places.length > 0 && /\b(?:and|or)\b/.test(words))) continue
    else if (shipped.test(words)) except.push(...[...tests, "scripts"].map(glob))
    else if (narrower.test(words))
      unplaced = /\b(?:and|or)\b/.test(words) ? unplaced : `${preposition} ${passage.plain.slice(span.start, span.end)}`
    else if (places.length > 0) files.push(...(isPlace || !places.includes("tests") ? places.map(glob) : []))
    else if (isPlace && !everywhere.test(words) && !/^[¤\s.]+$/.test(words))
      unplaced = `${preposition} ${passage.plain.slice(span.start, span.end)}`
  }
  return {
    files: intersect(headingPaths(passage.above).map(glob), files),
    except,
    hedged,
    unplaced: unplaced?.replace(/[. ]+$/, "")
  }
}

/** Exact for a folder and a name pattern. Otherwise the inner globs, which are the more specific words, stand alone. */
export const intersect = (outer: ReadonlyArray<string>, inner: ReadonlyArray<string>): Array<string> => {
  if (outer.length === 0 || inner.length === 0) return [...outer, ...inner]
  const folders = outer.flatMap((glob) => /^([^*]+)\/\*\*(?:\/[^/]+)?$/.exec(glob)?.[1] ?? [])
  const placed = (glob: string): Array<string> =>
    folders.length === 0 || glob.replace(/^\*\*\//, "").includes("/")
      ? [glob]
      : folders.map((folder) => joinPath(folder, `**/${glob.replace(/^\*\*\//, "")}`))
  return [...new Set(inner.flatMap(placed))]
}
