import picomatch from "picomatch/posix.js"

const matchers = new Map<string, (path: string) => boolean>()

/** As in .gitignore, a glob without a slash matches at any depth, and one that names a folder covers all within. */
const compile = (glob: string): ((path: string) => boolean) => {
  const trimmed = glob.replace(/\/+$/, "")
  const rooted = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`
  if (trimmed === "" || trimmed === ".") return () => glob !== ""
  const matches = picomatch([rooted, `${rooted}/**`], { dot: true, nonegate: true })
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
