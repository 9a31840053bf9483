import * as Schema from "effect/Schema"
import { memoise } from "../../domain/memoise.ts"
import { dependenciesIn, listsDependencies } from "../../source/dependencies.ts"
import { isSamplePath } from "../files/samples.ts"
import { importedModulesOf } from "../imported-modules.ts"
import { listOption } from "../list-option.ts"
import { onModuleReference } from "../module-references.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { libraryNamed, rivalsOf } from "./libraries.ts"

const librariesIn = (repository: Repository, path: string): Array<string> =>
  dependenciesIn(path, repository.file(path)?.text ?? "").flatMap((name) => libraryNamed(name) ?? [])

const librariesOf = memoise(
  (repository: Repository) =>
    new Set([...repository.paths()].filter(listsDependencies).flatMap((path) => librariesIn(repository, path)))
)

/** The message for a rival that the repository does not have yet. */
const faultOf = (chosen: ReadonlyArray<string>, written: string, before: Repository): string | undefined => {
  const library = libraryNamed(written) ?? ""
  const own = chosen.find((name) => rivalsOf(name).includes(library))
  return own === undefined || chosen.includes(library) || librariesOf(before).has(library)
    ? undefined
    : `\`${library}\` does the job of \`${own}\`, which this repository has chosen. Use that.`
}

export const preferredLibrary: Rule = defineRule({
  id: "preferred-library",
  summary: "A new dependency on, or import of, a rival of a library that the repository has chosen.",
  rationale: "Two libraries for one job double what everyone must know, and what users must download.",
  options: Schema.Struct({ use: listOption("The chosen libraries, such as `vitest`, `zod` or `dayjs`.") }),
  addsUp: true,
  examples: {
    valid: [
      {
        code: 'import moment from "moment"',
        options: { use: ["dayjs"] },
        files: { "package.json": '{ "dependencies": { "moment": "2" } }' }
      }
    ],
    invalid: [
      { code: 'import * as yup from "yup"', options: { use: ["zod"] }, at: '"yup"' },
      { path: "package.json", code: '{ "devDependencies": { "jest": "30" } }', options: { use: ["vitest"] } },
      { path: "app/fetch.py", code: "import requests", options: { use: ["httpx"] }, at: "requests" }
    ]
  },
  appliesTo: (path) => !isSamplePath(path) && /\.(?:[cm]?[jt]sx?|vue|svelte|py|go|rs)$/.test(path),
  inComponents: true,
  reads: listsDependencies,
  mayMatch: (text, { use }) => use.flatMap(rivalsOf).some((rival) => text.includes(rival.split("-", 1)[0] ?? rival)),
  syntax: ({ options, report, repository, script }) =>
    onModuleReference(script, ({ at, specifier }) => {
      const message = faultOf(options.use, specifier, repository)
      if (message) report({ message, at })
    }),
  text: ({ file, options, report, repository }) => {
    // Python's mocks live in unittest, whichever runner a team uses.
    for (const { at, specifier } of importedModulesOf(file).filter(
      (one) => !/mock/i.test(file.lines(file.positionAt(one.at.start).line))
    )) {
      const message = faultOf(options.use, specifier, repository)
      if (message) report({ message, at })
    }
  },
  change: ({ base, files, options, report, repository }) => {
    for (const { path } of files.filter((file) => listsDependencies(file.path) && !isSamplePath(file.path))) {
      for (const library of new Set(librariesIn(repository, path))) {
        const message = base && faultOf(options.use, library, base)
        if (message) report({ message, path })
      }
    }
  }
})
