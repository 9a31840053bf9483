import * as Schema from "effect/Schema"
import { matchesAny } from "../../source/globs.ts"
import { globsOption } from "../files/globs-option.ts"
import { isSamplePath } from "../files/samples.ts"
import { defineRule, type Rule } from "../rule.ts"
import { isToolConfig } from "../typescript/file-roles.ts"
import { phrase } from "../wording.ts"
import { type FileKindName, fileKinds, isOfKind } from "./file-kinds.ts"

export const filePlacement: Rule = defineRule({
  id: "file-placement",
  summary: "A new file of some kind in another folder, or with another name, than that kind has.",
  rationale: "A file that is where everyone looks for it gets found, and is not written a second time.",
  options: Schema.Struct({
    kind: Schema.optionalWith(Schema.Literal(...(Object.keys(fileKinds) as [FileKindName])), {
      default: () => "components"
    }).annotations({
      description: "Which files it is about."
    }),
    paths: globsOption("Each such file must match one of these folders or names.")
  }),
  addsUp: true,
  examples: {
    valid: [
      {
        path: "src/use-cart.ts",
        code: "export const useCart = () => 1",
        options: { kind: "hooks", paths: ["use-*.ts"] }
      }
    ],
    invalid: [
      { path: "src/lib/Cart.tsx", code: "export const Cart = () => <p />", options: { paths: ["src/components/**"] } }
    ]
  },
  appliesTo: (path) => Object.values(fileKinds).some(({ mayBe }) => mayBe(path)),
  compares: (path, { kind }) => fileKinds[kind].mayBe(path),
  text: ({ file: { path, text }, options: { kind, paths }, report }) => {
    if (paths.length > 0 && isOfKind(kind, path, text) && !matchesAny(paths, path))
      report({
        message: `Here, ${kind} match ${paths.map((glob) => `\`${glob}\``).join(" or ")}. Move or rename this file.`
      })
  }
})

const scripts = { typescript: ["*.js", "*.jsx"], javascript: ["*.ts", "*.tsx"] }

export const forbiddenFiles: Rule = defineRule({
  id: "forbidden-files",
  summary: "A new file that must not be committed.",
  rationale: "Once a file is in the history it stays there, even after it is deleted.",
  options: Schema.Struct({ paths: globsOption("The forbidden files, binary ones too.") }),
  addsUp: true,
  wordings: () => [
    {
      bans: phrase`(commit|check in)( (any|the|a|your|local|real|secrets|credentials|or|and),?)*(?= \S*[./*])`,
      options: ({ after, listed }) => {
        const written = listed.length > 0 ? listed : (/^\.env\b/.exec(after) ?? [])
        const paths = written
          .filter((path) => /^[\w.*/-]+$/.test(path) && /[./]/.test(path))
          .map((path) => path.replace(/^\.(?=(?:log|pem|key|db)$)/, "*."))
        const isWhole =
          listed.length === 0 ||
          /^(?:files? ?|director\w+ ?|folders? ?)?(?:$|[.;:(-]|to (?:git|the repo|version))/.test(after)
        return isWhole && paths.length > 0
          ? {
              paths: [
                ...paths,
                ...(paths.some((path) => path.includes(".env")) ? ["!*.{example,sample,template}"] : [])
              ]
            }
          : undefined
      },
      beyondCode: true,
      unscoped: true,
      samples: [["Never commit `debug.log`.", { paths: ["debug.log"] }]]
    },
    {
      says: /^(?=.*(?:\b(?:never|not|don't) (?:be )?commit|\buntracked|\bgit-?ignored|\bout of (?:git|version control)))(?=.*(?<![\w/])\.env\b(?!\.\w))/i,
      options: { paths: [".env", ".env.local"] },
      implied: true,
      soft: true,
      beyondCode: true,
      unscoped: true,
      samples: [["Local settings stay in an untracked `.env`.", { paths: [".env", ".env.local"] }]]
    },
    {
      says: phrase`
        (?<chosen>typescript|javascript),? \(?(not|never|no|instead of|over) (plain )?(?!\k<chosen>)(typescript|javascript)(?=$|[.,;)]| files)
        (?<=^\W*(use |write )?)(?<only>typescript) (only|everywhere|for all (new )?(code|files)|is the default)
        all (new )?(code|files|source files) (must|should) be (written )?(in )?(?<all>typescript)
      `,
      options: ({ groups }) => ({
        paths: /^t/i.test(Object.values(groups).find(Boolean) ?? "") ? scripts.typescript : scripts.javascript
      }),
      soft: true,
      samples: [["Use TypeScript, not JavaScript.", { paths: scripts.typescript }]]
    }
  ],
  examples: {
    valid: [{ path: "vite.config.js", code: "export {}", options: { paths: ["*.js"] } }],
    invalid: [{ path: ".env.local", code: "PORT=1", options: { paths: [".env.local"] } }]
  },
  appliesTo: () => true,
  change: ({ allFiles, inScope, options: { paths }, report }) => {
    for (const { oldPath, path, status } of allFiles) {
      const isNew = status === "added" || (status === "renamed" && !matchesAny(paths, oldPath))
      const isForTool =
        /\.[cm]?[jt]sx?$/.test(path) &&
        (isToolConfig(path) || /\.d\.ts$|(?:^|\/)(?:public|static|scripts|bin|dist|vendor|\.\w+)\//.test(path))
      if (isNew && inScope(path) && matchesAny(paths, path) && !isSamplePath(path) && !isForTool)
        report({
          path,
          message: `\`${path}\` is a kind of file that this repository does not take. Remove it from the change.`
        })
    }
  }
})
