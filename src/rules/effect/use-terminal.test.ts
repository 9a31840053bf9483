import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { useTerminal } from "./use-terminal.ts"

testRule(
  useTerminal,
  withImports({
    valid: [
      "process.stdout.write(text)",
      "const f = (process) => Effect.sync(() => process.stdout.write(text))",
      "Effect.sync(() => child.stdout.write(text))",
      { code: "const clear = () => process.stdout.write(reset)\nEffect.runFork(a)", path: "src/app.tsx" }
    ],
    invalid: [
      'import process from "node:process"\nEffect.sync(() => process.stdout.write(text))',
      "Effect.sync(() => globalThis.process.stdout.write(text))"
    ]
  })
)
