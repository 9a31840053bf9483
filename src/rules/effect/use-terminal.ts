import type { TSESTree } from "@typescript-eslint/types"
import { propertyNameOf } from "../../source/script/property-name.ts"
import type { Script } from "../../source/script/script.ts"
import type { Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isInEffectProgram } from "./effect-code.ts"
import { defineEffectRule } from "./effect-rule.ts"
import { namesGlobal } from "./globals.ts"

const isStandardOutput = (script: Script, node: TSESTree.Node): boolean => {
  if (namesGlobal(script, node, "process.stdout")) return true
  const imported = script.importOf(node)
  return /^(?:node:)?process$/.test(imported?.module ?? "") && imported?.path.at(-1) === "stdout"
}

export const useTerminal: Rule = defineEffectRule({
  id: "effect/use-terminal",
  summary: "`process.stdout.write` in a file that builds Effects; in a component's file, only in Effect code.",
  rationale: "Output that goes through the `Terminal` service can be captured by a test, and works on every runtime.",
  wordings: () => [
    {
      bans: phrase`process\.stdout(\.write)?`,
      needs: /\bTerminal\b/,
      samples: ["Print through `Terminal`, never `process.stdout.write`."]
    }
  ],
  examples: {
    valid: [
      "Effect.flatMap(Terminal.Terminal, (terminal) => terminal.display(text))",
      "Effect.sync(() => process.stdout.isTTY)"
    ],
    invalid: [
      "Effect.sync(() => process.stdout.write(text))",
      'import { stdout } from "node:process"\nEffect.sync(() => stdout.write(text))'
    ]
  },
  trigger: /stdout|\bwrite\b|\bprocess\b|\bEffect\b/,
  syntax: ({ file, report, script }) => ({
    CallExpression: ({ callee }) => {
      if (
        callee.type === "MemberExpression" &&
        propertyNameOf(callee) === "write" &&
        isStandardOutput(script, callee.object) &&
        isInEffectProgram(script, file.path, callee)
      )
        report({ message: "This writes to `process.stdout`. Use `display` of the `Terminal` service.", at: callee })
    }
  })
})
