import { ancestorsOf, folderOf, joinPath, nameOf, resolvePath } from "../../domain/paths.ts"
import { objectOf, parseJsonObject } from "../../source/json.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isSamplePath } from "./samples.ts"

/** Less `alwaysStrict`: a module is strict without it. */
const impliedByStrict = [
  ...["noImplicitAny", "noImplicitThis", "strictNullChecks", "strictFunctionTypes", "strictBindCallApply"],
  ...["strictPropertyInitialization", "strictBuiltinIteratorReturn", "useUnknownInCatchVariables"]
]
const beyondStrict = [
  "noUncheckedIndexedAccess",
  "exactOptionalPropertyTypes",
  "noImplicitOverride",
  "noImplicitReturns"
]

const isTsconfig = (path: string): boolean => /(?:^|\/)tsconfigs?(?:[./-][^/]*)?\.json$/.test(path)

interface Resolved {
  readonly options: Readonly<Record<string, unknown>>
  /** It extends a package, or a file that cannot be read, so an option that is not set here may be set there. */
  readonly isPartial: boolean
}

const longestChain = 10

const resolve = (path: string, repository: Repository, cache: Map<string, Resolved>, depth = 0): Resolved => {
  const cached = cache.get(path)
  if (cached) return cached
  const config =
    depth < longestChain ? parseJsonObject((repository.file(path) ?? repository.file(`${path}.json`))?.text) : undefined
  const parents = [config?.extends ?? []].flat().map((parent) => {
    const target =
      typeof parent === "string" && parent.startsWith(".") ? resolvePath(folderOf(path), parent) : undefined
    return resolve(target ?? "", repository, cache, depth + 1)
  })
  const resolved = {
    options: Object.assign({}, ...parents.map(({ options }) => options), objectOf(config?.compilerOptions)),
    isPartial: !config || parents.some(({ isPartial }) => isPartial)
  }
  cache.set(path, resolved)
  return resolved
}

const manifests = ["package.json", "pnpm-workspace.yaml"]

/** TypeScript 6 made `strict` the default. */
const isStrictByDefault = (path: string, repository: Repository): boolean => {
  const texts = ancestorsOf(path).flatMap((folder) =>
    manifests.map((name) => repository.file(joinPath(folder, name))?.text ?? "")
  )
  return Number(/(?<![\w/-])typescript["']?: *["']?[\^~]?(\d+)/.exec(texts.join("\n"))?.[1]) >= 6
}

/** Each option as tsc would take it, and undefined where that cannot be known. */
const strictnessOf = (path: string, repository: Repository): ((option: string) => unknown) => {
  const { isPartial, options } = resolve(path, repository, new Map())
  const strict = options.strict ?? (isPartial ? undefined : isStrictByDefault(path, repository))
  return (option) => options[option] ?? (beyondStrict.includes(option) ? (isPartial ? undefined : false) : strict)
}

export const tsconfigStrict: Rule = defineRule({
  id: "tsconfig-strict",
  summary: "A change that loosens TypeScript's strict mode, directly or through `extends`.",
  rationale: "A check that is switched off for one error stops guarding every other file too.",
  wordings: () => [
    {
      says: phrase`
        (typescript|ts)( \S+)?(,|:| with| in| -| is| uses| runs in)? \(?strict( mode)?(?! (typ|null|equal))
        strict typescript|strict: ?true
        (?<=^\W*|\b(use|keep|enable|always) )strict mode(?!.*(pipefail|scripts?\b))
      `,
      beyondCode: true,
      unscoped: true,
      samples: ["Keep TypeScript in strict mode."]
    },
    {
      bans: phrase`(disabl|loosen|weaken|relax|turn)\w*( off)? (\w+ )?strict(ness| mode)?`,
      beyondCode: true,
      unscoped: true,
      samples: ["Never loosen strict mode."]
    }
  ],
  examples: {
    valid: [{ path: "tsconfig.json", code: '{ "compilerOptions": { "strict": true } }' }],
    invalid: [
      {
        path: "tsconfig.json",
        code: '{ "compilerOptions": { "strict": true, "strictNullChecks": false } }',
        base: { "tsconfig.json": '{ "compilerOptions": { "strict": true } }' }
      }
    ]
  },
  reads: (path) => isTsconfig(path) || manifests.includes(nameOf(path)),
  change: ({ base, files, report, repository }) => {
    for (const { oldPath, path, status } of files) {
      const text = isTsconfig(path) && !isSamplePath(path) ? repository.file(path)?.text : undefined
      if (text === undefined) continue
      const own = objectOf(parseJsonObject(text)?.compilerOptions)
      const now = strictnessOf(path, repository)
      const before = base && status !== "added" ? strictnessOf(oldPath, base) : undefined
      const isLoosened = (option: string): boolean => {
        const was = before?.(option)
        return was === undefined
          ? own[option] === false && !beyondStrict.includes(option)
          : was === true && now(option) === false
      }
      const loosened = ["strict", ...(isLoosened("strict") ? [] : impliedByStrict), ...beyondStrict].filter(isLoosened)
      for (const option of loosened) {
        const key = new RegExp(`"${option}"\\s*:\\s*false`).exec(text)
        const at = key ? { start: key.index, end: key.index + key[0].length } : undefined
        report({ path, at, message: `This leaves \`${option}\` off. Keep it on, and mend the errors that it finds.` })
      }
    }
  }
})
