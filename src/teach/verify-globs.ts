import { matchesGlob } from "../source/globs.ts"
import { type Entry, faultAt, type Remark } from "./entries.ts"

const listOf = (value: unknown): Array<string> => [value].flat().filter((item) => typeof item === "string")

/** The keys whose globs must name files that are there. A forbidden path or a required change may well name none. */
const keysOf = ({ matcher, rule, setting, when }: Entry): Array<string> => {
  if (when?.every((status) => status === "added") || setting.options.onlyAdded) return []
  if (matcher === "path") return when && !when.includes("added") ? ["files", "path"] : ["files"]
  const ofOptions = { "protected-files": "paths", "requires-change": "when", "restricted-imports": "isolated" }[rule.id]
  return ["files", ...(ofOptions ? [ofOptions] : [])]
}

export const verifyGlobs = (entry: Entry, paths: ReadonlyArray<string>): Array<Remark> =>
  keysOf(entry).flatMap((key) => {
    const globs = listOf(key === "files" ? entry.setting.files : entry.setting.options[key])
    const matches = (glob: string): boolean => paths.some((path) => matchesGlob(glob, path))
    const withoutEnding = (glob: string): string => glob.replace(/\*\.\w+$/, "*")
    // `*.tsx` beside `*.ts` is foresight, and no slip.
    const hasTwin = (glob: string): boolean =>
      glob !== withoutEnding(glob) &&
      globs.some((other) => withoutEnding(other) === withoutEnding(glob) && matches(other))
    const advice = entry.matcher
      ? ", or set `when: [added]` if the rule is for files that do not exist yet"
      : ", or remove it"
    return globs.flatMap((glob, index) =>
      glob.startsWith("!") || matches(glob) || hasTwin(glob)
        ? []
        : [faultAt(entry, [key, index], `the glob \`${glob}\` under \`${key}\` matches no file. Correct it${advice}.`)]
    )
  })
