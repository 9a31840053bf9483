import type { TSESTree } from "@typescript-eslint/types"
import { onModuleReference } from "../module-references.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { defineEffectRule, outsideTests } from "./effect-rule.ts"

const listsOnlyTypes = (node: TSESTree.Node | undefined): boolean =>
  node?.type === "ImportDeclaration" &&
  node.specifiers.length > 0 &&
  node.specifiers.every((each) => each.type === "ImportSpecifier" && each.importKind === "type")

export const useCommand: Rule = defineEffectRule({
  id: "effect/use-command",
  summary: "An import of `child_process`.",
  rationale: "A process that Effect starts has typed errors, and is stopped when its Effect is interrupted.",
  wordings: () => [
    {
      bans: phrase`(node:)?child_process`,
      needs: /\bEffect\b|@effect\//,
      samples: ["Use the @effect/platform service instead of `child_process`."]
    },
    {
      says: phrase`command( \w+)? (for|to) (\w+ )?(sub ?process(es)?|child process(es)?|spawn\w*)`,
      about: phrase`@effect/platform|effect`,
      samples: ["Use Effect's `Command` to spawn processes."]
    }
  ],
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
