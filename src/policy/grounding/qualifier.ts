import { testGlobs } from "../../rules/vocabulary.ts"
import { phrase } from "../../rules/wording.ts"
import { codeIn, type Words } from "../../text/prose.ts"
import type { Qualifier } from "../directives/directive.ts"
import { isModifier } from "../directives/fillers.ts"
import type { Grounds } from "./grounds.ts"
import { isFileName, pathsIn, placesIn } from "./places.ts"

export interface Scope {
  readonly files: ReadonlyArray<string>
  readonly except: ReadonlyArray<string>
  /** Words that confine it to a place or a case that nothing in the repository stands for. */
  readonly unplaced?: string | undefined
  /** The files come from a name such as "the server", and not from a path. */
  readonly isInferred?: boolean | undefined
  /** It names some of a kind only, as "design system components" does, and the files cannot show which. */
  readonly isPartial?: boolean | undefined
}

/** `isCase` marks a condition, which no path beside it can stand for. */
type Grounded = Partial<Scope> & { readonly isCase?: boolean }

/** Words for the whole repository, for whoever works in it, and for what all code has. */
const everywhere = phrase`
  code(base)?s?|projects?|(mono)?repo(sitory)?|any(where|thing)?|every\w*|all|both|typescript|javascript|ts|js|sources?|files?|general
  favou?r|commits?|prs?|pull requests?|comments?|imports?|exports?|paths|specifiers|names?|identifiers|order|place|cases?|modules?
  docs|documentation|effects?|generators?|statements|practice|mind|sync|english|types?|signatures|annotations|plans?|responses
  changes?|final|esm|programs?|implementations?|work|output|diffs?|functions?|methods?|use|turn|packages?|librar(y|ies)|apps?
  we|you|they|it|this|these|there|agents?|claude|contributors|contributions|developers|errors?|failures|exceptions|services?|ids?
  values?|variables?|constants?|classes|interfaces|fields|properties|parameters|arguments|definitions|declarations|layers|symbols
  acronyms|tags|logs|logging|diagnostics|operations|members|unions|dependencies|built ins|builtins|reasons|purposes|entities|calls|messages
`
const shipped = phrase`production|prod|non test|shipped|(library|application|app|runtime|source) code`

/** Names for one part of a repository, which narrow a statement even as its label or heading. */
const part = phrase`
  hooks?|(?<!(effect|public|web) )apis?|server( side)?|client( side)?|browser|front ?end|back ?end|handlers?|controllers?|loops?|hot paths?
  ui|cli|workers?|edge|core|utils|utilities|helpers|migrations?|database|db|stdio|mcp|webviews?|renderer|screens?|views?|web|mobile
  models?|domain|layer|parsers?|reducers?|plugins?|adapters?|middleware|tools?|fixtures?|mocks|loaders|build|bundles?|endpoints
  this (library|package|module|file|function)
`
const benefit = phrase`better|easier|cleaner|clearer|safer|faster|improved|smaller|consistent|automatic|\w+ safe`

/** "Domain errors" are errors, while "server code" is the server. */
const headNounsOf = (words: string): Array<string> =>
  (words.split(/ (?:of|that|which|whose|in|for|with|from|\w+ing (?=\w+s\b))\b/i, 1)[0] ?? "")
    .split(/\/|,| and | or /)
    .flatMap(
      (item) =>
        item
          .match(
            /\b(?!(?:code|side|files?|modules?|layer|folder|directory|packages?|apps?|output|the|an?|all|any|each|every|new|your|our|other)\b)[a-z][\w-]*/gi
          )
          ?.at(-1) ?? []
    )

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

/** Whether words that name nothing in the repository still speak of one part of the code: "in loops", "for widgets". */
const isNarrowing = (kind: Qualifier["kind"], { masked, plain }: Words, nouns: ReadonlyArray<string>): boolean => {
  const isApi = /^¤+ ?$/.test(masked) && /^@|^[a-z]+[A-Z]\w*|\(\) ?$/.test(plain)
  if (kind === "label" || masked.trim().startsWith("¤")) return isApi || (kind === "place" && !everywhere.test(plain))
  if (/ that /.test(masked) && kind !== "subject") return true
  const strangers = nouns.filter((noun) => !everywhere.test(noun))
  if (kind === "place") return /\w/.test(plain) && !everywhere.test(plain)
  if (kind === "subject") return strangers.length > 0 && strangers.length === nouns.length
  if (/^the /.test(masked)) return !everywhere.test(plain)
  return (
    !benefit.test(masked) &&
    !/^(?:how|what)\b|(?:\S+ ){4}\S/.test(masked) &&
    nouns.length > 0 &&
    strangers.filter((noun) => /[^su]s$/.test(noun)).length === nouns.length
  )
}

/** Two words that are neither general nor a benefit, before a plural: "framework context types". */
const namesSubset = (words: string): boolean => {
  const [, first, second] = /^(?:all |the )?([a-z]{4,}) ([a-z]{4,}) [a-z]+s ?(?:$|so\b|[.,])/i.exec(words) ?? []
  return (
    first !== undefined &&
    !benefit.test(words) &&
    ![first, second].some((word = "") => everywhere.test(word) || isModifier(word))
  )
}

export const groundQualifier = (kind: Qualifier["kind"], words: Words, grounds: Grounds): Grounded => {
  const { masked, plain } = words
  const unplaced = plain.replace(/^\W+(?=\w\w* )|^ +|[. ]+$/g, "")
  if (kind === "condition") return anyWork.test(plain) ? {} : { unplaced, isCase: true }
  if (kind === "label" && !/^(?:¤+|[\w-]+(?: [\w-]+)?)$/.test(masked)) return {}
  const paths = pathsIn(words)
  if (paths.length > 0) return { files: paths.map(grounds.glob) }
  if (/\b(?:even|including|too)\b|\b(?:and|or) (?:in )?(?:tests?|production|src)\b/i.test(masked)) return {}
  if (shipped.test(masked)) return { except: [...testGlobs, "scripts"].map(grounds.glob) }
  const workspaces = codeIn(words).flatMap(grounds.workspaceNamed)
  if (workspaces.length > 0) return { files: workspaces }

  const nouns = headNounsOf(masked)
  const isTopic = kind === "label" && !/^(?:unit )?(?:tests?|components?|scripts|stories)(?: files)?$/i.test(masked)
  const places = isTopic ? [] : placesIn({ ...words, masked: kind === "place" ? masked : nouns.join(" ") })
  const partName = part.exec(kind === "place" ? masked : nouns.join(" "))?.[0]
  const narrows = partName !== undefined || (places.length === 0 && isNarrowing(kind, words, nouns))
  const packages = codeIn(words).filter((name) => /^(?:@[\w-]+\/)?[a-z][a-z-]*$/.test(name))
  const names = [...packages, ...(partName ? [partName] : narrows && kind === "subject" ? nouns : [])]
  const files = places.length > 0 ? [] : names.flatMap((name) => grounds.named(name.replace(/.*\//, "")))
  if (files.length > 0) return { files, isInferred: true }
  if (narrows) return { unplaced }
  const isTestTool =
    kind !== "place" &&
    places.includes("tests") &&
    (benefit.test(masked) || (/testing/i.test(masked) && kind === "purpose"))
  const isPartial =
    kind === "place"
      ? places.length === 0 && nouns.length > 0 && !nouns.some((noun) => everywhere.test(noun))
      : kind === "purpose" &&
        (namesSubset(masked) || /^(?:complex|large|non-trivial|small|simple|internal) /i.test(masked))
  if (places.length === 0 || isTestTool || nouns.some((noun) => kind !== "place" && everywhere.test(noun)))
    return { isPartial }
  return { files: places.map(grounds.glob), isInferred: !places.includes("tests"), isPartial }
}

const placeTitle =
  /^[\W\d]*(?:(?:unit |writing )?tests?|testing|(?:react |vue |ui )?components?)(?: (?:files|conventions|guidelines|rules|style|standards))?\W*$/i
const titleEnding = /(?: (?:app|code|package|conventions|guidelines|rules|style|standards|patterns|development))*\W*$/i

/** A heading or lead-in that is little more than a place: "Server (`apps/api`)", "Frontend", "Tests" or "`useCart`". */
export const groundTitle = (title: Words, isDocumentTitle: boolean, grounds: Grounds): Partial<Scope> => {
  const { masked, plain } = title
  if (masked.replace(/¤+/g, "").length > 45 || /\b(?:see|run|use|no|never|from|avoid|prefer)\b/i.test(masked)) return {}
  const paths = pathsIn(title).filter((path) => path.includes("*") || !isFileName(path))
  if (paths.length > 0) return { files: paths.map((path) => grounds.glob(/\*|\/$/.test(path) ? path : `${path}/`)) }
  if (placeTitle.test(masked)) return { files: placesIn(title).map(grounds.glob), isInferred: true }
  const name = plain.replace(/^[^a-z@]*/i, "").replace(titleEnding, "")
  const workspaces = isDocumentTitle ? [] : [name, ...codeIn(title)].flatMap(grounds.workspaceNamed)
  if (workspaces.length > 0) return { files: [...new Set(workspaces)], isInferred: true }
  const folders = isDocumentTitle
    ? []
    : codeIn(title)
        .flatMap(grounds.named)
        .filter((glob) => glob.endsWith("/**"))
  if (folders.length > 0) return { files: folders, isInferred: true }
  if (/^¤+$/.test(masked) && /^[a-z]+[A-Z]\w*|\(\)$/.test(plain)) return { unplaced: plain }
  const partName = part.exec(name)?.[0]
  if (
    partName === undefined ||
    !/^(?: routes)?$/i.test(name.replace(partName, "")) ||
    /^(?:core|tools?|build)$/i.test(name)
  )
    return {}
  const files = grounds.named(partName.replace(/[- ]/, ""))
  return files.length > 0 ? { files, isInferred: true } : isDocumentTitle ? {} : { unplaced: name }
}
