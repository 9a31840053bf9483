import type { TSESTree } from "@typescript-eslint/types"
import type { Rule } from "../rule.ts"
import { onModuleReference } from "../typescript/module-references.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"

const listsOnlyTypes = (node: TSESTree.Node | undefined): boolean =>
  node?.type === "ImportDeclaration" &&
  node.specifiers.length > 0 &&
  node.specifiers.every((each) => each.type === "ImportSpecifier" && each.importKind === "type")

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
  appliesTo: outsideTests,
  trigger: /child_process/,
  syntax: ({ report, script }) =>
    onModuleReference(script, ({ at, isTypeOnly, specifier }) => {
      if (!/^(?:node:)?child_process$/.test(specifier) || isTypeOnly || listsOnlyTypes(at.parent)) return
      report({
        message: "This imports `child_process`. Use `Command` from `@effect/platform`, or `ChildProcess` in Effect 4.",
        at
      })
    })
})
