import type { TSESTree } from "@typescript-eslint/types"
import type { Rule } from "../rule.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { stringOf } from "./expressions.ts"

const importsOnlyTypes = ({ importKind, specifiers }: TSESTree.ImportDeclaration): boolean =>
  importKind === "type" ||
  (specifiers.length > 0 && specifiers.every((each) => each.type === "ImportSpecifier" && each.importKind === "type"))

export const useCommand: Rule = defineEffectRule({
  id: "effect/use-command",
  summary: "An import of `child_process`.",
  rationale: "A process that Effect starts has typed errors, and is stopped when its Effect is interrupted.",
  examples: {
    valid: [
      'import { Command } from "@effect/platform"\nconst status = Command.string(Command.make("git", "status"))',
      'import type { ChildProcess } from "node:child_process"\nconst stop = (child: ChildProcess) => Effect.sync(() => child.kill())'
    ],
    invalid: [
      'import { execSync } from "node:child_process"\nconst status = Effect.sync(() => execSync("git status"))',
      'const shell = Effect.promise(() => import("child_process"))'
    ]
  },
  trigger: /child_process|\btype\b|\bimport\b/,
  syntax: ({ report, script }) => {
    const check = (source: TSESTree.Node | undefined): void => {
      if (source && /^(?:node:)?child_process$/.test(stringOf(source) ?? ""))
        report({
          message:
            "This imports `child_process`. Use `Command` from `@effect/platform`, or `ChildProcess` in Effect 4.",
          at: source
        })
    }
    return {
      ImportDeclaration: (node) => check(importsOnlyTypes(node) ? undefined : node.source),
      ImportExpression: ({ source }) => check(source),
      CallExpression: ({ arguments: [source], callee }) => {
        if (callee.type === "Identifier" && callee.name === "require" && script.isGlobal(callee)) check(source)
      }
    }
  }
})
