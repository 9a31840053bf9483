import { nameOf } from "../../domain/paths.ts"
import { languageOf } from "../../source/language.ts"
import { declaredBy } from "../code-words.ts"
import { functionDeclaredBy, type Line, linesAbove, ownersOf, remarkAbove } from "./lines.ts"

/** Something that a user of the code can set, pass, request or import. */
export interface Surface {
  readonly kind: "flag" | "environment variable" | "route" | "option" | "export"
  readonly name: string
  readonly line: Line
}

const all = (text: string, patterns: ReadonlyArray<RegExp>): Array<string> =>
  patterns.flatMap((pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => name))

/** A call's first argument may stand on the line after its name. */
const withOpener = (line: Line): string => {
  const opener = /^\s*["'`]/.test(line.code) && linesAbove(line, 2).find(({ code }) => code.endsWith("("))
  return opener ? opener.code + line.code.trim() : line.code
}

const flagPatterns = [
  /(?:[oO]ption|add_argument|addoption|Argument)\([^()]{0,40}?["'`](?:-\w,? ?\|? ?)?--([a-z][\w-]*)/g,
  /\.option\(["']([a-z][\w-]+)["'], ?\{/g,
  /(?:[fF]lags?(?:\(\))?|\bfs|[fF]lagSet)\.(?:Bool|String|U?[Ii]nt|Float|Duration|Count)\w*\((?:&[\w.]+, )?"([\w-]+)",/g,
  /^\s*["']?([\w-]+)["']?: (?:Flags|flags)\.\w+\(/g,
  /(?:\.long\(|\blong = )"([\w-]+)"/g,
  /(?:argv|args)\.(?:includes|indexOf)\(["']--([\w-]+)/g
]

const flagsOf = (line: Line): Array<string> => {
  const isDerived = /^\s*#\[(?:arg|clap)\(.*\blong\b(?! =)/.test(linesAbove(line, 1)[0]?.code ?? "")
  const field = isDerived ? /(\w+):/.exec(line.code)?.[1]?.replaceAll("_", "-") : undefined
  return [...all(withOpener(line), flagPatterns), ...(field ? [field] : [])].map((name) => `--${name}`)
}

const variablePatterns = [
  /\benv\??\.([A-Z][A-Z\d_]+)\b(?! ?=[^=])/g,
  /(?:\benv(?:iron)?\[|\benv(?:iron)?\.get\(|\b(?:[gG]et|[lL]ookup|read)_?[eE]nv\w*\(|\benv::var(?:_os)?\(|\benv = )["']([A-Z][A-Z\d_]+)["'](?!\] ?=[^=])/g,
  /\$\{env:([A-Z][A-Z\d_]+)/g
]

/** What the system or a CI service sets is nothing that a change offers. */
const ambient =
  /^(?:NODE_\w+|CI|HOME|PATH|PATHEXT|PWD|USER\w*|SHELL|TERM\w*|LANG|TZ|TE?MP(?:DIR)?|DEV|PROD|MODE|SSR|VITEST|\w*APPDATA|(?:GITHUB|RUNNER|XDG|CARGO|JEST)_\w+|OUT_DIR|(?:\w+_)?TEST_\w+)$/

const variablesOf = (line: Line): Array<string> =>
  all(withOpener(line), nameOf(line.path).startsWith(".env") ? [/^([A-Z][A-Z\d_]+)=/g] : variablePatterns).filter(
    (name) => !ambient.test(name)
  )

const routePatterns = [
  /(?:@\w+|\b(?:app|r|e|g|mux|server|fastify|\w*[rR]outer?s?))\.(?:get|post|put|patch|delete|route|Get|Post|Put|Patch|Delete|GET|POST|PUT|PATCH|DELETE)\(["'`](\/[^"'`]+)["'`]/g,
  /(?:\.Handle(?:Func)?|^\s*\.route|#\[(?:get|post|put|patch|delete))\("(?:[A-Z]+ )?(\/[^"]+)"/g
]

const lookupPatterns = [
  /\b(?:request\.args|query_params|searchParams|Query\(\))\.[gG]et\(["']([\w-]+)["']/g,
  /\b(?:conf|config|settings|viper)\.[gG]et\w*\((?:["'][\w-]+["'], (?=["'][\w-]{4,}["'], \w+=))?["']([\w.-]+)["']/g
]

const holdsSettings =
  /(?:options?|opts|config(?:uration)?|settings|params|parameters|props|args|flags|inputs?)(?:schema|struct)?$/i
const schemaField = /^\s*["']?([\w-]+)["']?: (?:z|zod|v|Schema|Type|Joi|yup)\.|^\s*(\w+): optional\(/

/** A field of a type that its users fill in. */
const fieldOf = (line: Line): string | undefined => {
  const { code, path } = line
  const owners = ownersOf(line)
  const [owner, outermost] = [owners[0]?.code ?? "", owners.at(-1)?.code ?? ""]
  const type = declaredBy(outermost) ?? ""
  const isForSettings = holdsSettings.test(type)
  switch (languageOf(path)) {
    case "go": {
      const isOffered = /^type [A-Z]\w* struct/.test(owner) && (isForSettings || /`\w+:"[^-]/.test(code))
      return isOffered ? /^\s+([A-Z]\w*) +\S/.exec(code)?.[1] : undefined
    }
    case "rust":
      return /^pub struct/.test(owner) && isForSettings ? /^\s+(?:pub )?(\w+):/.exec(code)?.[1] : undefined
    case "python": {
      const isModel = /^class [A-Z]/.test(owner) && (isForSettings || /Base(?:Model|Settings)|TypedDict/.test(owner))
      return isModel ? /^\s+([a-z]\w*): \S/.exec(code)?.[1] : undefined
    }
    case "yaml":
      return /^(?:action|values)\.ya?ml$/.test(nameOf(path)) &&
        (owner === "inputs:" || nameOf(path).startsWith("values"))
        ? /^\s*([\w-]+):/.exec(code)?.[1]
        : undefined
    default: {
      const isType = /^(?:export )?(?:declare )?(?:interface|type) /.test(outermost)
      const [, name, optional] = /^\s+(?:readonly )?["']?([\w-]+)["']?(\?)?:/.exec(code) ?? []
      // A component's own props are filled in by the file next to it.
      const isOffered = outermost.startsWith("export")
        ? isForSettings || optional
        : /(?:Options|Config|Settings)$/.test(type) || (isForSettings && optional && !type.endsWith("Props"))
      if (isType) return isOffered ? name : undefined
      const isDeclared =
        schemaField.test(code) || /^\s*(?:type|describe|description|desc): /.test(line.file?.[line.number]?.code ?? "")
      return isDeclared &&
        owners.some(({ code }) =>
          /(?:options?|config|settings|params|args|flags|input)\w*["']?(?:: \S+)? ?[:=(]|\bschema: /i.test(code)
        ) &&
        /[{(.]/.test(code)
        ? name
        : undefined
    }
  }
}

/** Python's options are parameters with a default. */
const keywordsOf = (line: Line): Array<string> => {
  if (languageOf(line.path) !== "python") return []
  const [owner] = ownersOf(line)
  const isListed = owner?.code.endsWith("(") === true
  const header = isListed ? owner.code : line.code
  return /^(?: {4})?(?:async )?def (?:[a-z]|__init__)/.test(header)
    ? all(line.code, [/(?:^\s+|[(,] ?)([a-z]\w*)(?:: [^=,]+ = |=)/g])
    : []
}

const listed = (names: string): Array<string> =>
  names.split(",").flatMap((name) => /(\w+)["']?\s*$/.exec(name)?.[1] ?? [])

/** Methods that satisfy the language's own interfaces. */
const conventional =
  /^(?:String|Error|Unwrap|Is|Len|Less|Swap|Close|(?:Unm|M)arshal\w+|constructor|toString|toJSON|main|new|default)$/

const exportsOf = (line: Line): Array<string> => {
  const { code, path } = line
  const owners = ownersOf(line)
  const owner = owners.length === 1 ? (owners[0]?.code ?? "") : ""
  switch (languageOf(path)) {
    case "go":
      return all(code, [/^(?:func(?: \(\w+ \*?[A-Z][^)]*\))?|type|const|var) ([A-Z]\w*)/g])
    case "rust":
      if (/^pub use /.test(code)) return listed(/\{(.*)\}/.exec(code)?.[1] ?? code.replace(/;$/, ""))
      return all(code, [/^\s*pub (?:(?:async|unsafe|const) )*(?:fn|struct|enum|trait|type|const|static) (\w+)/g])
    case "python":
      if (owner.startsWith("__all__") || code.startsWith("__all__")) return all(code, [/["'](\w+)["']/g])
      return /^class [A-Z]/.test(owner) || owners.length === 0 ? all(code, [/^\s*(?:async )?(?:def|class) (\w+)/g]) : []
    default: {
      if (/^export (?:type )?\{$/.test(owner)) return listed(code)
      if (/^export (?:default |abstract )*class /.test(owner))
        return /^\s*(?:private|protected|override|#)/.test(code) ? [] : [functionDeclaredBy(line) ?? []].flat()
      const names = /^(?:export (?:type )?|module\.exports = )\{(.+)\}/.exec(code)?.[1]
      if (names !== undefined) return listed(names)
      return code.startsWith("export ")
        ? [declaredBy(code) ?? []].flat()
        : all(code, [/^(?:module\.)?exports\.(\w+) =/g])
    }
  }
}

const readSurface = (line: Line): Array<Surface> => {
  const named = (kind: Surface["kind"], names: ReadonlyArray<string>): Array<Surface> =>
    names.map((name) => ({ kind, name, line }))
  // What a workflow reads is the business of the repository's own CI.
  if (line.path.startsWith(".github/")) return []
  const flags = flagsOf(line)
  const options = flags.length > 0 ? [] : [fieldOf(line) ?? [], keywordsOf(line), all(line.code, lookupPatterns)].flat()
  const found = [
    ...named("flag", flags),
    ...named("environment variable", variablesOf(line)),
    ...named("route", all(withOpener(line), routePatterns)),
    ...named("option", options),
    ...named(
      "export",
      exportsOf(line).filter((name) => !conventional.test(name))
    )
  ].filter(({ name }) => !name.startsWith("_") && !/for_?test/i.test(name))
  return found.length > 0 && /@(?:internal|private)\b|\bfor test/i.test(remarkAbove(line)) ? [] : found
}

const known = new WeakMap<Line, ReadonlyArray<Surface>>()

export const surfaceOf = (line: Line): ReadonlyArray<Surface> => {
  const surface = known.get(line) ?? readSurface(line)
  known.set(line, surface)
  return surface
}

/** A file through which a package offers its names. */
export const isEntry = (path: string): boolean =>
  /^(?:index\.[cm]?[jt]s|mod\.ts|__init__\.py|lib\.rs)$/.test(nameOf(path))
