import type { ChangedFile } from "../../domain/change.ts"
import { isLockfile } from "../../domain/paths.ts"
import { add, addedLinesOf, declaredBy, removedLinesOf, type Tally } from "../code-words.ts"
import { isSupporting } from "../file-roles.ts"
import { dependenciesOf, type DependencyChange } from "./dependencies.ts"
import { type Line, linesOfDiff, stringsOf, withoutMessages } from "./lines.ts"

export interface Code {
  readonly lines: ReadonlyArray<Line>
  /** Identifiers, flags, and strings in double quotes. */
  readonly names: ReadonlySet<string>
}

/** Everything in a diff that a description could name. */
export interface Footprint {
  readonly changed: ReadonlyArray<ChangedFile>
  /** By each way of naming them: `src/a.ts` is also `a.ts`. A renamed file has both of its names. */
  readonly files: ReadonlyMap<string, ChangedFile>
  /** The same names, of the files that exist after it. */
  readonly standing: ReadonlySet<string>
  /** Each identifier and flag on a changed line or in a path, and how many more times it is added than removed. */
  readonly names: ReadonlyMap<string, number>
  /** The same for declarations alone. */
  readonly declared: ReadonlyMap<string, number>
  readonly dependencies: ReadonlyMap<string, DependencyChange>
  /** The product's own code that it adds. A comment, a message or a test can keep a name that the code has lost. */
  readonly code: () => Code
}

export const suffixesOf = (path: string): Array<string> => {
  const segments = path.split("/")
  return segments.map((_, index) => segments.slice(index).join("/"))
}

const namesIn = (text: string): Array<string> =>
  (text.match(/(?<![\w-])--[a-z][a-z\d-]*|\w+/g) ?? []).flatMap((name) =>
    name.startsWith("--") ? [name, ...name.slice(2).split("-")] : name
  )

export const namesInCode = (line: Line): Array<string> => [
  ...(withoutMessages(line.code).match(/(?<![\w-])--[a-z][a-z\d-]*|\w+/g) ?? []),
  ...stringsOf(line).map((text) => `"${text}"`)
]

const codeOf = (changed: ReadonlyArray<ChangedFile>): Code => {
  const lines = changed
    .filter(({ path }) => !isSupporting(path) && !isLockfile(path))
    .flatMap((file) => linesOfDiff(file, "added"))
  return { lines, names: new Set(lines.flatMap(namesInCode)) }
}

export const footprintOf = (changed: ReadonlyArray<ChangedFile>): Footprint => {
  const files = new Map<string, ChangedFile>()
  const names: Tally = new Map()
  const declared: Tally = new Map()
  for (const file of changed) {
    for (const suffix of [...suffixesOf(file.oldPath), ...suffixesOf(file.path)])
      if (!files.has(suffix)) files.set(suffix, file)
    for (const name of namesIn(`${file.path} ${file.oldPath}`)) add(names, name, 0)
    if (isLockfile(file.path)) continue
    for (const [lines, sign] of [
      [addedLinesOf(file), 1],
      [removedLinesOf(file), -1]
    ] as const) {
      for (const line of lines) {
        for (const name of namesIn(line)) add(names, name, sign)
        const name = declaredBy(line)
        if (name !== undefined) add(declared, name, sign)
      }
    }
  }
  const standing = new Set(changed.flatMap(({ path, status }) => (status === "deleted" ? [] : suffixesOf(path))))
  let code: Code | undefined
  return {
    changed,
    standing,
    files,
    names,
    declared,
    dependencies: dependenciesOf(changed),
    code: () => (code ??= codeOf(changed))
  }
}
