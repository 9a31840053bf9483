const fenced = /^\s{0,8}---[^\S\n]*\n([^]{0,8000}?)\n[^\S\n]{0,8}---[^\S\n]*(?:\n|$)/

/** Commas inside braces belong to the glob. */
const listedGlob = /(?:[^\s,{"'“”‘’]|\{[^{}]*\})+/g

const everything = /^(?:\*\*\/)?\*{1,2}(?:\.\*)?$|^(?:null|~)$/

/** Cursor writes `globs: *.ts,*.tsx`, which is not YAML, so the few keys that matter are read by line. */
const globsOf = (matter: string): Array<string> => {
  if (/^[ \t]*alwaysApply[ \t]*:[ \t]*["']?true/im.test(matter)) return []
  const [, value = ""] =
    /^[ \t]*(?:globs?|paths|applyTo)[ \t]*:(.*(?:\n(?![ \t]*[\w-]+[ \t]*:).*)*)/im.exec(matter) ?? []
  const list = value
    .replace(/(?:^|\s)#.*/g, "")
    .replace(/^[ \t]*- /gm, "")
    .trim()
    .replace(/^[|>]-?|^\[([^]*)\]$|^["']?\{([^{}]*)\}["']?$/, "$1$2")
  const globs = list.match(listedGlob) ?? []
  return globs.some((glob) => everything.test(glob)) ? globs.filter((glob) => glob.startsWith("!")) : globs
}

/** The body keeps its line numbers. */
export const splitFrontMatter = (saved: string): { readonly body: string; readonly globs: ReadonlyArray<string> } => {
  const text = saved
    .replace(/\r\n?|[\u2028\u2029\x85]/g, "\n")
    .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, " ")
    .replace(/[\u200b\u200e\u200f\u2060\ufeff\u00ad]/g, "")
    .replace(/\p{Cc}\[[\d;]{0,20}m/gu, "")
    .normalize("NFC")
  const [whole, matter = ""] = fenced.exec(text) ?? []
  if (whole === undefined || !/^[ \t]*[\w-]+[ \t]*:/m.test(matter)) return { body: text, globs: [] }
  return { body: whole.replace(/[^\n]+/g, "") + text.slice(whole.length), globs: globsOf(matter) }
}
