/** Serves only to split a run of capitals, as in `XMLHTTPClient`. Any other run counts as one acronym. */
const common = new Set(
  `AI API AWS CLI CSS CSV DB DNS DOM HTML HTTP HTTPS ID IO IP JS JSON JWT LLM MCP OS PDF PR RPC SDK SQL SSE SSH SSL SVG TCP
  TLS TS UI URI URL UUID WS XML YAML`.split(/\s+/)
)

const longestSplit = 16

const splitCommon = (run: string): Array<string> | undefined => {
  if (run === "") return []
  for (let length = Math.min(5, run.length); length >= 2; length--) {
    const rest = common.has(run.slice(0, length)) ? splitCommon(run.slice(length)) : undefined
    if (rest) return [run.slice(0, length), ...rest]
  }
  return undefined
}

const wordsOfRun = (run: string): Array<string> => {
  if (run.length > longestSplit) return [run]
  const afterPrefix = /^[AIT].{3}/.test(run) ? splitCommon(run.slice(1)) : undefined
  return splitCommon(run) ?? (afterPrefix ? [run.charAt(0), ...afterPrefix] : [run])
}

const asWord = (word: string): string => word.charAt(0) + word.slice(1).toLowerCase()

/** Axes and the sides of a pair are letters, not acronyms: `offsetXY`, `edgeAB`. */
const letters = /^(?:XY|XYZ|XZ|YZ|AB|BA|BC)$/

const respellRun = (whole: string, run: string, tail: string): string => {
  // The last capital starts the next word, unless all that follows is a plural `s` or a version: `IDs`, `IPv4`.
  const isSuffix = tail === "" || /^v\d/.test(tail) || (tail === "s" && (common.has(run) || !/[AIMT]$/.test(run)))
  const acronym = isSuffix ? run : run.slice(0, -1)
  // In `isAVNode` and `IVNode`, an article or a prefix stands before a word that starts with two capitals.
  const isPrefixed = !isSuffix && /^[AIT].$/.test(acronym) && !common.has(acronym)
  if (isPrefixed || letters.test(acronym)) return whole
  return wordsOfRun(acronym).map(asWord).join("") + whole.slice(acronym.length)
}

/** `LLMConfig` becomes `LlmConfig`. Parts in CONSTANT_CASE stay, as in `UNSAFE_render`. */
export const withAcronymsAsWords = (name: string): string =>
  name
    .split("_")
    .map((part) => (/[a-z]/.test(part) ? part.replace(/([A-Z]{2,})(v\d|[a-z]*)/g, respellRun) : part))
    .join("_")
