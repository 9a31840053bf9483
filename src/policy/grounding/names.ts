import { libraryNamed } from "../../rules/general/libraries.ts"
import type { StatedOptions } from "../../rules/wording.ts"
import type { Grounds } from "./grounds.ts"
import { isFileName } from "./places.ts"

/** What a name in a document is, as the rule that can ban it. */
export interface Named {
  readonly id: string
  readonly options: StatedOptions
  readonly takesReplacement?: boolean
  /** It bans more than the document writes, so it may only warn. */
  readonly isGuess?: boolean
}

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/))

const programs = wordsOf(`
  npm npx pnpm pnpx yarn bun bunx node deno git gh go cargo make just pip pip3 python python3 uv poetry docker sudo rm cd ls cat sed awk
  grep dotnet uvx mise rg find curl wget echo bash sh tsc tsx eslint prettier biome ruff black mypy pytest turbo nx kill pkill head tail timeout watch`)

export const isCommand = (code: string): boolean =>
  /^(?:\$ |\.\/)/.test(code) || programs.has(code.split(" ", 1)[0] ?? "")

/** Keywords, values, and names that a rule of their own covers. */
const notNames = wordsOf(`
  any unknown never void null undefined true false none nil var let const as enum class function interface type namespace else switch
  for while try catch throw async await new this self default export import require return static public private protected readonly
  extends implements super yield typeof instanceof delete unsafe except stdout stderr object string number boolean main master latest console process.env it test describe index utils types id name data`)

const globalCalls = wordsOf("eval fetch alert confirm prompt print exec panic setTimeout setInterval parseInt isNaN")
const builtInCalls = wordsOf("open input filter map format list dict set type exit compile use require")
const globalObjects = wordsOf("window document localStorage sessionStorage")
const goPackage = /^(?:github\.com|golang\.org|gopkg\.in|go\.uber\.org)\/[\w./-]+$/
const ownRules =
  /^(?:console\.|process\.(?:env|stdout)|Effect\.|require\b|import\b|module\.exports|@?ts-|(?:it|test|describe)?\.only|node:(?:\*|child_process))/

const calls = (...list: Array<string>): Named => ({
  id: "restricted-calls",
  options: { calls: list },
  takesReplacement: true
})
const names = (name: string): Named => ({ id: "restricted-names", options: { names: [name] }, takesReplacement: true })
const modules = (name: string): Named => ({ id: "restricted-imports", options: { modules: [name] } })

/**
 * Decides by its form, by the verb before it and by the manifests whether a name is a package, a call, an element or a
 * setting. A shell command, a path or a longer piece of code is none of them.
 */
export const groundName = (
  written: string,
  verb: string,
  replacement: string | undefined,
  grounds: Grounds
): Named | undefined => {
  if (ownRules.test(written) || notNames.has(written.toLowerCase()) || programs.has(written)) return undefined
  // "`a(x)`, not `a()`" is about the arguments.
  if (replacement?.replace(/\(.*/, "") === written.replace(/\(.*/, "")) return undefined
  if (/^\w{6,}: ?[\w."']+$/.test(written) && /\bset/i.test(verb))
    return { id: "restricted-text", options: { texts: [written] } }
  if (/\b(?:enable|set)\b/i.test(verb))
    return /^[a-z]+(?:[A-Z][a-z]+){2,}$/.test(written)
      ? { id: "restricted-text", options: { texts: [`"${written}": true`] } }
      : undefined

  if (globalCalls.has(written)) return calls(written)
  if (globalObjects.has(written)) return names(written)
  if (goPackage.test(written)) return modules(written)
  const library = libraryNamed(written)
  if (library && !written.includes("/")) return modules(grounds.isDependency(written) ? written : library)
  if (grounds.isDependency(written.toLowerCase()) || /^@[\w-]+\/[\w.-]+$|^node:\w+$/.test(written))
    return modules(written.toLowerCase())

  const call = /^((?:new )?\.?[\w$]+(?:(?:\.|::)[\w$]+)*!?)\((?:\.\.\.|…)?\)$|^(\w+!)$/.exec(written)
  const callee = call?.[1] ?? call?.[2]
  // A document writes a method without its object, so `flush()` also means `stream.flush()`.
  const mayBeMethod =
    /^[a-z]\w+$/.test(callee ?? "") && !globalCalls.has(callee ?? "") && !builtInCalls.has(callee ?? "")
  if (callee !== undefined) return mayBeMethod ? { ...calls(callee, `.${callee}`), isGuess: true } : calls(callee)
  if (/^\w+\.\w+\*$/.test(written)) return calls(written)
  const generic = /^([A-Z]\w+)\[[^\]]*\]$/.exec(written)?.[1]
  if (generic) return names(generic)
  const marked = /^<([A-Za-z][\w.]*) ?\/?>$|^(@[A-Z]\w*|@\w+\.\w+)(?:\(.*\))?$/.exec(written)
  if (marked) return names(marked[2] ?? `<${marked[1]}>`)
  if (isFileName(written) || /\.(?:com|org|io|dev|txt|toml|lock|html|sh)$/.test(written)) return undefined
  if (/^\w+(?:(?:\.|::)\w+)+$/.test(written)) return names(written)
  if (/^[a-z]+[A-Z]\w*$|^[A-Z][a-z]+[A-Z]\w*$/.test(written))
    return replacement !== undefined || /\b(?:us|call)/i.test(verb) ? names(written) : undefined
  return /^[a-z][a-z\d-]{2,}$/.test(written) && /\b(?:us|import|add)/i.test(verb) ? modules(written) : undefined
}
