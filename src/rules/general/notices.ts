import { nameOf } from "../../domain/paths.ts"
import { objectOf, parseStrictJsonObject } from "../../source/json.ts"
import { isProgram, languageOf } from "../../source/language.ts"
import { isSamplePath } from "../files/samples.ts"
import { defineRule, type Rule } from "../rule.ts"
import { isToolConfig } from "../typescript/file-roles.ts"
import { phrase } from "../wording.ts"

const notice = /copyright|spdx-|licen[sc]e|©/i

/** A notice may follow a shebang, a directive or a build tag. */
const noticeReach = 600

export const licenseHeader: Rule = defineRule({
  id: "license-header",
  summary: "A source file with no licence or copyright notice at its top.",
  rationale: "A file is often copied alone, and its terms must go with it.",
  wordings: () => [
    {
      says: phrase`(licen[sc]e|copyright|spdx)( licen[sc]e)? (headers?|notices?|banners?)`,
      unless: phrase`preserve|remove|keep|except|third party`,
      hint: true,
      allLanguages: true,
      unscoped: true,
      samples: ["Add the license header to new files."]
    },
    {
      says: phrase`files? (must|should) (start|begin) with`,
      options: ({ examples, sentence }) => (notice.test([sentence, ...examples].join()) ? {} : undefined),
      guideline: true,
      allLanguages: true,
      samples: ["Every source file must start with:\n\n```\n// Copyright Acme\n```"]
    }
  ],
  examples: {
    valid: ["// SPDX-License-Identifier: MIT\nexport const total = 1", { path: "shop/__init__.py", code: "" }],
    invalid: ["export const total = 1"]
  },
  appliesTo: (path) => isProgram(languageOf(path)) && !isSamplePath(path) && !isToolConfig(path),
  text: ({ file: { text }, report }) => {
    if (/\S/.test(text) && !notice.test(text.slice(0, noticeReach)))
      report({ message: "This file has no licence header. Copy the one from a file beside it." })
  }
})

export const pinnedVersions: Rule = defineRule({
  id: "pinned-versions",
  summary: "A dependency in package.json with a `^` or `~` range.",
  rationale: "A range lets an install take a release that nobody has tried.",
  wordings: () => [
    {
      says: phrase`(exact|pinned)(,? (exact|pinned))? (dependency |package )?versions|pin (all )?(\w+ )?dependenc(y|ies)`,
      about: phrase`dependenc(y|ies)|packages?|deps`,
      unless: phrase`actions?|sha|docker|images?|python|pip`,
      guideline: true,
      beyondCode: true,
      unscoped: true,
      samples: ["Use exact versions for dependencies."]
    }
  ],
  examples: {
    valid: [
      { path: "package.json", code: '{ "dependencies": { "zod": "4.1.0" }, "peerDependencies": { "react": "^19" } }' }
    ],
    invalid: [{ path: "package.json", code: '{ "dependencies": { "zod": "^4.1.0" } }', at: '"zod"' }]
  },
  appliesTo: (path) => nameOf(path) === "package.json" && !isSamplePath(path),
  compares: () => true,
  text: ({ file: { text }, report }) => {
    const manifest = parseStrictJsonObject(text)
    for (const field of ["dependencies", "devDependencies"]) {
      for (const [name, range] of Object.entries(objectOf(manifest?.[field]))) {
        const start = text.indexOf(`"${name}"`, text.indexOf(`"${field}"`))
        if (typeof range === "string" && /^[\^~]\d/.test(range) && start >= 0)
          report({
            message: `\`${name}\` has a range. Give its exact version.`,
            at: { start, end: start + name.length + 2 }
          })
      }
    }
  }
})
