import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml"

export interface YamlFault {
  readonly line: number
  readonly message: string
}

export interface YamlReading {
  /** An empty document reads as an empty map. */
  readonly value: unknown
  readonly faults: ReadonlyArray<YamlFault>
  /** The line of a key or item, or of the nearest one above it that exists. */
  readonly lineOf: (path: ReadonlyArray<PropertyKey>) => number
}

const offsetAt = (node: unknown, [key, ...rest]: ReadonlyArray<PropertyKey>): number | undefined => {
  if (isSeq(node) && typeof key === "number") {
    const item = node.items[key]
    return offsetAt(item, rest) ?? (isNode(item) ? item.range?.[0] : undefined)
  }
  const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key) : undefined
  return pair && isScalar(pair.key) ? (offsetAt(pair.value, rest) ?? pair.key.range?.[0]) : undefined
}

const freeText = new Set<unknown>(
  "message why regex pattern removes commit branch title unless replacement valid invalid text reason".split(" ")
)

/** Valid YAML that cannot be what was meant: a bare glob, or what a word processor leaves in pasted text. */
const mistakesIn = (document: Document): Array<{ readonly offset: number | undefined; readonly message: string }> => {
  const mistakes: ReturnType<typeof mistakesIn> = []
  const anchors = new Set<string | undefined>()
  visit(document, {
    Pair: (_, { key }) => (isScalar(key) && freeText.has(key.value) ? visit.SKIP : undefined),
    Alias: (_, { range, source }) => {
      if (!anchors.has(source))
        mistakes.push({
          offset: range?.[0],
          message: `*${source} starts with *, which YAML takes for an alias. Put it in quotes.`
        })
    },
    Collection: (_, { anchor }) => void anchors.add(anchor),
    Scalar: (_, { anchor, range, source = "", type }) => {
      anchors.add(anchor)
      if (type !== "PLAIN") return
      if (/^[“”‘’„]/.test(source))
        mistakes.push({
          offset: range?.[0],
          message: `this line has the curly quote ${source[0]}. YAML needs a straight one.`
        })
      else if (/[\u00a0\u200b\u202f\u3000]/.test(source))
        mistakes.push({
          offset: range?.[0],
          message: "this line has a no-break or invisible space. YAML needs a plain one."
        })
    }
  })
  return mistakes
}

/** A wrong indentation shows as errors about keys, on other lines, so it is named in their place. */
const syntaxFaultsIn = ({ errors }: Document, text: string): ReturnType<typeof mistakesIn> => {
  const indents = errors.length > 0 ? [...text.matchAll(/^ *(?:(\t)|\u00a0)(?=\s*[^\s#])/gm)] : []
  if (indents.length === 0) return errors.map(({ message, pos }) => ({ offset: pos[0], message }))
  return indents.map(({ 1: tab, index }) => ({
    offset: index,
    message: `this line is indented with ${tab ? "a tab" : "a no-break space"}. YAML needs plain spaces.`
  }))
}

export const readYaml = (text: string): YamlReading => {
  const lineCounter = new LineCounter()
  const lineAt = (offset: number | undefined): number => Math.max(1, lineCounter.linePos(offset ?? 0).line)
  try {
    const document = parseDocument(text.replaceAll("\r", "\n"), {
      lineCounter,
      prettyErrors: false,
      merge: true,
      logLevel: "error"
    })
    const faults = [...mistakesIn(document), ...syntaxFaultsIn(document, text)]
    return {
      value: faults.length > 0 ? undefined : (document.toJS() ?? {}),
      faults: faults.map(({ message, offset }) => ({ line: lineAt(offset), message })),
      lineOf: (path) => lineAt(offsetAt(document.contents, path))
    }
  } catch (error) {
    const message =
      error instanceof RangeError ? "it is nested too deeply" : String(error instanceof Error ? error.message : error)
    return { value: undefined, faults: [{ line: 1, message }], lineOf: () => 1 }
  }
}
