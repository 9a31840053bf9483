import * as Schema from "effect/Schema"
import type { JsonObject } from "../../source/json.ts"
import { isCompilerConfig } from "../manifests.ts"
import { isRelative, onModuleReference, respecify } from "../module-references.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { compilerOptionsFor } from "./compiler-options.ts"
import { impliedEndingsOf, type ResolvedImport, resolveImport } from "./resolve-import.ts"

const Options = Schema.Struct({
  style: Schema.optionalWith(
    Schema.Literal("ts", "js", "none").annotations({
      description: "End with the source file's own extension, with the compiled file's, or with none."
    }),
    { default: () => "ts" as const }
  )
})

/** React Native picks among `button.ios.tsx` and its like only where the import has no ending. */
const platforms = ["ios", "android", "native", "web"]

const compiledEndingOf = (ending: string): string =>
  ending === "jsx" ? ending : ending.replace(/^(?:d\.)?([cm]?)tsx?$/, "$1js")

/** The ending that the style asks for, which is the written one wherever that has to stay. */
const wantedEnding = (style: typeof Options.Type.style, { found, written }: ResolvedImport): string => {
  const source = found.find((ending) => !ending.startsWith("d."))
  if (/jsx?$/.test(written) && found.includes(written)) return written
  if (style === "none") return /^[cm]/.test(written) ? written : ""
  if (style === "ts") return source ?? written
  return written === "jsx" ? written : compiledEndingOf(source ?? "js")
}

/** What the compiler's options must change before an import can have this ending. */
const obstacleTo = (ending: string, options: JsonObject): string | undefined => {
  const { allowImportingTsExtensions, module, moduleResolution = module, rewriteRelativeImportExtensions } = options
  if (/tsx?$/.test(ending) && !(allowImportingTsExtensions ?? rewriteRelativeImportExtensions))
    return "That needs `allowImportingTsExtensions` in the tsconfig."
  return ending === "" && /^node(?:1[68]|2\d|next)$/i.test(String(moduleResolution))
    ? "In an ES module, that needs another `moduleResolution` in the tsconfig."
    : undefined
}

const files = { "src/user.ts": "", "src/store/index.ts": "", "src/legacy.js": "" }

export const importExtension: Rule = defineRule({
  id: "import-extension",
  summary: "A relative import with another ending than the repository uses.",
  rationale: "Runtimes and compilers resolve endings differently, so a stray one can work here and fail there.",
  options: Options,
  wordings: () => [
    {
      says: phrase`
        \.(?<ending>ts|js)( file)? (extensions?|suffix(es)?|endings?)(?! (is|are) not| for (\w+ )?(files|tests))
        extensions?( \w+){0,3} \(\.(?<bracketed>ts|js)(?=\))
        (?<=\b(imports?|specifiers?)\b.{1,40})(ends? (in|with)|use|with|include) \.(?<last>ts|js)(?!/|\.?\w)
      `,
      about: phrase`import\w*|specifiers?|esm|es modules?`,
      unless: phrase`cannot find|(\.ts|\.js)( or |/| and )\.(ts|js)`,
      options: ({ groups }) => ({ style: Object.values(groups).find(Boolean)?.toLowerCase() }),
      samples: [
        ["Relative imports end in `.ts`.", { style: "ts" }],
        ["Always add the `.js` extension to imports.", { style: "js" }]
      ]
    },
    {
      bans: phrase`
        (?<!\.\w+ )((\.[jt]sx?( or |/| and |, )?)+ )?(file )?extensions?(?= (in|on|for|from|when|to) (\w+ ){0,2}import|$|[.,;)]| \(| -| needed)|\.js(?= (to|in|on) (\w+ )?import)
      `,
      about: phrase`import(s|ing)?|specifiers?`,
      options: { style: "none" },
      implied: true,
      samples: [["Omit file extensions from imports.", { style: "none" }]]
    },
    {
      says: phrase`extension ?less (\w+ )?(imports|specifiers)|imports ~ extension ?less`,
      options: { style: "none" },
      samples: [["Write extensionless imports.", { style: "none" }]]
    }
  ],
  examples: {
    valid: [
      { code: 'import { user } from "./user.ts"\nimport { old } from "./legacy.js"', files },
      { code: 'import { user } from "./user"', files, options: { style: "none" } }
    ],
    invalid: [
      { code: 'import { user } from "./user.js"', files, fixed: 'import { user } from "./user.ts"' },
      {
        code: 'export * from "./store"',
        files,
        options: { style: "js" },
        fixed: 'export * from "./store/index.js"'
      }
    ]
  },
  trigger: /["'`]\.\.?["'`/]/,
  inComponents: true,
  reads: isCompilerConfig,
  syntax: ({ file, options, report, repository, script }) =>
    onModuleReference(script, (reference) => {
      if (reference.isRequire || !isRelative(reference.specifier)) return
      const resolved = resolveImport(repository, file.path, reference.specifier)
      if (!resolved) return
      const { found, stem, stemPath, written } = resolved
      const wanted = wantedEnding(options.style, resolved)
      // No compiler stands between a JavaScript file and its runtime, so the ending that it gives is the one that works.
      if (wanted === written || (file.language === "javascript" && written !== "")) return
      if (written === "" && platforms.some((name) => impliedEndingsOf(repository, `${stemPath}.${name}`).length > 0))
        return
      const rivals = impliedEndingsOf(repository, stemPath).filter((ending) => ending !== "d.ts")
      if (wanted === "" && rivals.length > 1) return
      const specifier = wanted === "" ? stem : `${stem}.${wanted}`
      const isCertain = rivals.length <= 1 && (found.includes(wanted) || !repository.has(`${stemPath}.${wanted}`))
      const obstacle = compilerOptionsFor(repository, file.path)
        .map((own) => obstacleTo(wanted, own))
        .find(Boolean)
      report({
        message: `Import \`${specifier}\` instead of \`${reference.specifier}\`.${obstacle ? ` ${obstacle}` : ""}`,
        at: reference.at,
        edits: isCertain && !obstacle ? respecify(script, reference, specifier) : undefined
      })
    })
})
