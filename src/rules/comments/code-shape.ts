import type { Language } from "../../source/language.ts"

/** What one line of a comment looks like. A `fragment` could be part of a statement, but proves nothing alone. */
export type Shape = "statement" | "fragment" | "prose"

const longestLine = 300

const strings = /"(?:\\.|[^"\\])*"|(?<![A-Za-z]{2})'(?:\\.|[^'\\])*'|`[^`]*`/g

const keywords = new Set(
  `abstract and as assert async await break case catch class const continue def default defer del do elif else enum
  except export extends final finally fn for from func function go if impl implements import in instanceof interface is
  keyof lambda let local match mod mut new not of or override package private protected pub public raise range readonly
  return satisfies static struct switch then throw throws try type typeof use using val var void while with yield`.split(
    /\s+/
  )
)

const name = String.raw`[A-Za-z_$@][\w$]*`
const target = String.raw`\*?${name}(?:(?:\??\.|::|->)${name}|\[[^\]]+\])*`
const opensOrEnds = String.raw`(?:\)[?!]?;?|[({[,])$`

const statements = new RegExp(
  [
    String.raw`^(?:export )?(?:const|let|var|val) (?:mut )?(?:${name}|[{[(].+[}\])])(?:: .+)? = \S`,
    String.raw`^(?:await |yield\*? |defer |go |return |throw new |raise )?${target}!?(?:<.+>)?\(.*;$`,
    String.raw`^(?:await |yield\*? |defer |return |throw new |raise )${target}!?\((?:.*${opensOrEnds}|$)`,
    String.raw`^${name}(?:\??\.${name})+\((?:.+${opensOrEnds}|$)`,
    String.raw`^(?:print|expect|assert\w*|it|test|describe)\(.+${opensOrEnds}`,
    String.raw`^${target} (?:[-+*|?]{0,2}=) \S.*;$`,
    String.raw`^${name}(?:, ${name})* := \S`,
    String.raw`^(?:this|self)\.[\w.]+ [-+]?= \S`,
    String.raw`^${name}(?:\.${name})* = (?:await |new )?${name}(?:\.${name})+\(.*${opensOrEnds}`,
    String.raw`^import (?:.+ from )?"";?$|^export .+ from "";?$|^from [\w.]+ import [\w(]|^use \w+::.+;$|^#include [<"]`,
    String.raw`^(?:\} else )?(?:if|for|while|switch|match) .+ \{$|^if \(.+\) (?:return|throw|continue|break)\b`,
    String.raw`^(?:(?:export|default|async|pub|public|private|static) )*(?:function|func|fn|class|interface|struct|impl)\b.*\{$`,
    String.raw`^(?:async )?def \w+\(|^return\b.*;$`
  ].join("|")
)

const wordPair = /(?<![\w$.</-])([A-Za-z]+) (?=([A-Za-z]\w*)(?![\w=-]))/g

/** Two plain words side by side, which no language here allows but for a type and its variable. */
const hasSentence = (code: string): boolean =>
  [...code.matchAll(wordPair)].some(([, first = "", second = ""]) => !keywords.has(first) && !keywords.has(second))

const placeholder =
  /\.\.\.(?![\w$[({])|[(,] ?[a-z]+\[\][,)]|…|[→⇒]|\b(?:[Ff]oo|[Bb]a[rz])\b|(?<![\w:])<[a-z]+(?:[-_ ][a-z]+)+>/
/** Calls that are named, not made: `open(), close() or reset()`. */
const mentions = /^[\w$.]+\(\)(?:,| or| and| \/) /
const label = /^[A-Z][\w ]*:$|^(?:[-*>$]|\d+[.)]) |[a-z)]\.$/

const withoutLiterals = (line: string): string =>
  line
    .replace(strings, '""')
    .replace(/ (?:\/\/|#) .*/, "")
    .trimEnd()

export const shapeOf = (line: string, language: Language | undefined): Shape => {
  if (line.length > longestLine || /^`[^`]*`$/.test(line)) return "prose"
  const code = withoutLiterals(line)
  if (/^(?:\/\/|# )/.test(code)) return "fragment"
  if (placeholder.test(code) || label.test(code) || mentions.test(code) || /["']\.\.\.["'];?$/.test(line))
    return "prose"
  const hasTypedNames = /^(?:go|java|c|cpp|csharp)$/.test(language ?? "") && /[;{]$/.test(code)
  if (!hasTypedNames && hasSentence(code)) return /^<.*>$/.test(code) ? "fragment" : "prose"
  if (statements.test(code)) return "statement"
  return /[(){}[\];,=<>]|^\w+\??: |^(?:return|else|try|except|break|continue|pass|end|if|for|with)\b/.test(code)
    ? "fragment"
    : "prose"
}

/** Whether the lines close every bracket that they open, and no other. */
export const isBalanced = (lines: ReadonlyArray<string>): boolean => {
  let depth = 0
  for (const bracket of lines.flatMap((line) => withoutLiterals(line).match(/[()[\]{}]/g) ?? [])) {
    depth += "([{".includes(bracket) ? 1 : -1
    if (depth < 0) return false
  }
  return depth === 0
}
