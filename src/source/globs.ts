import * as Schema from "effect/Schema"
import picomatch from "picomatch/posix.js"

const matchers = new Map<string, (path: string) => boolean>()

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

/**
 * Picomatch backtracks, so its time is exponential in the number of wildcards. It also overflows on a long glob, and
 * may never finish reading a run of backslashes.
 */
export const isTractable = (glob: string): boolean =>
  glob.length <= 1024 &&
  !glob.includes("\\\\\\") &&
  glob.split(",").every((part) => countOf(part, /\*\*\//g) <= 4) &&
  glob.split(/[/,|]/).every((name) => countOf(name, /\*+/g) <= 4)

export const Glob = Schema.NonEmptyString.pipe(
  Schema.filter(
    (glob) => isTractable(glob) || "is too long, or has more than four * in a name, four **/ or two \\ in a row",
    {
      jsonSchema: {}
    }
  )
)

/** As in .gitignore, a glob without a slash matches at any depth, and one that names a folder covers all within. */
const compile = (glob: string): ((path: string) => boolean) => {
  const trimmed = glob.replace(/(?<!\/)\/+$/, "")
  const rooted = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`
  if (trimmed === "" || trimmed === ".") return () => glob !== ""
  const matches = isTractable(glob)
    ? picomatch([rooted, `${rooted}/**`], { dot: true, nonegate: true })
    : (): boolean => false
  // Route folders such as `(shop)` and `[id]` read as patterns, so the glob is also tried as a plain path.
  const plain = rooted.replace(/\/\*\*$/, "")
  return (path) => matches(path) || path === plain || path.startsWith(`${plain}/`)
}

export const matchesGlob = (glob: string, path: string): boolean => {
  const matcher = matchers.get(glob) ?? compile(glob)
  matchers.set(glob, matcher)
  return matcher(path)
}

/** A glob that starts with `!` takes back what the globs before it matched. */
export const matchesAny = (globs: ReadonlyArray<string>, path: string): boolean =>
  globs.reduce(
    (matched, glob) =>
      glob.startsWith("!") ? matched && !matchesGlob(glob.slice(1), path) : matched || matchesGlob(glob, path),
    globs[0]?.startsWith("!") ?? false
  )

export const inScope = (
  scope: { readonly files: ReadonlyArray<string>; readonly except: ReadonlyArray<string> },
  path: string
): boolean => (scope.files.length === 0 || matchesAny(scope.files, path)) && !matchesAny(scope.except, path)
