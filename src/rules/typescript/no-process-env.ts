import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { globalNameOf } from "../../source/script/dotted-name.ts"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import { importsEffect } from "../effect/effect-api.ts"
import { listOption } from "../list-option.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isAuxiliary, isToolConfig } from "./file-roles.ts"
import { occurrencesOf } from "./name-index.ts"

/** Some module has to read the environment for the rest. */
const settingsModule = /(?:^|[/.-])(?:env|environment|config|configuration|config-?provider)(?:\.[\w.]+$|\/)/i

const nameInProcess = (script: Script, node: TSESTree.Node): string | undefined => {
  const imported = script.importOf(node)
  if (!imported) return globalNameOf(script, node)
  const path = imported.path.filter((name) => name !== "default")
  return /^(?:node:)?process$/.test(imported.module) ? ["process", ...path].join(".") : undefined
}

const isKey = (node: TSESTree.Node, name: string): boolean =>
  node.type === "Property" && !node.computed && node.key.type === "Identifier" && node.key.name === name

/** `{ ...process.env }` and `{ env: process.env }` hand the environment to a child process, and read no setting. */
const isHandedOn = ({ parent }: TSESTree.Node): boolean =>
  parent !== undefined && (parent.type === "SpreadElement" || isKey(parent, "env"))

const isWritten = (node: TSESTree.Node): boolean =>
  (node.parent?.type === "AssignmentExpression" && node.parent.left === node) ||
  (node.parent?.type === "UnaryExpression" && node.parent.operator === "delete")

export const noProcessEnv: Rule = defineRule({
  id: "no-process-env",
  summary:
    "A read of `process.env`, other than in tests, scripts, examples, a tool's config, or a module named `env` or `config`.",
  rationale: "Settings that are read in one place can be validated once, at start-up.",
  options: Schema.Struct({ allow: listOption("Variables that may be read anywhere.", ["NODE_ENV", "NEXT_RUNTIME"]) }),
  wordings: () => [
    {
      bans: phrase`process\.env(\.(\*|x+|foo))?(?!\.\w)`,
      otherActs: phrase`(writ|sett?|assign|mutat|modif|chang|stubb?|delet|overwrit|overrid|mock)(e|es|s|y|ing|ying)?`,
      samples: ["Never read `process.env` directly."]
    },
    {
      says: phrase`only (?<path>\S+\.[jt]s) (may |can |should )?(reads?|parses?|access(es)?|touch(es)?|uses?) process\.env`,
      except: ({ groups }) => [groups.path ?? ""],
      samples: ["Only `src/env.ts` reads `process.env`."]
    }
  ],
  examples: {
    valid: [
      { code: "export const env = parse(process.env)", path: "src/env.ts" },
      'spawn("git", { env: { ...process.env, LANG: "C" } })'
    ],
    invalid: ["listen(process.env.PORT)", 'import { env } from "node:process"\nlisten(env.PORT)']
  },
  appliesTo: (path) => !isTestPath(path) && !isAuxiliary(path) && !isToolConfig(path) && !settingsModule.test(path),
  trigger: /\b(?:process|env)\b/,
  twins: ["no-process-env", "noProcessEnv"],
  inComponents: true,
  syntax: ({ options, report, script }) => {
    const check = (node: TSESTree.Node): void => {
      const { parent } = node
      const read = parent?.type === "MemberExpression" && parent.object === node ? parent : undefined
      const variable = read && propertyNameOf(read)
      if (isHandedOn(node) || isWritten(read ?? node) || (variable && options.allow.includes(variable))) return
      const advice = importsEffect(script) ? "Use Effect's `Config`." : "Take it from the project's config."
      report({
        message: `\`process.env${variable ? `.${variable}` : ""}\` is read directly. ${advice}`,
        at: read ?? node
      })
    }
    const aliases = [...script.imports].filter(
      ([, { module, path }]) => /^(?:node:)?process$/.test(module) && path[0] === "env"
    )
    for (const use of aliases.flatMap(([name]) => occurrencesOf(script, name)))
      if (!/^(?:ImportSpecifier|TS)/.test(use.parent.type) && script.importOf(use)) check(use)
    return {
      MemberExpression: (node) => {
        if (propertyNameOf(node) === "env" && nameInProcess(script, node) === "process.env") check(node)
      },
      VariableDeclarator: ({ id, init }) => {
        const taken = id.type === "ObjectPattern" ? id.properties.find((part) => isKey(part, "env")) : undefined
        if (taken && init && nameInProcess(script, init) === "process") check(taken)
      }
    }
  }
})
