import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { useCommand } from "./use-command.ts"

testRule(
  useCommand,
  withImports({
    valid: [
      'import { spawn } from "node:child_process"',
      'import { type ChildProcess } from "child_process"\nEffect.succeed(1)',
      'Effect.succeed("child_process")',
      { code: 'import * as spied from "node:child_process"\nEffect.succeed(1)', path: "src/a.test.ts" }
    ],
    invalid: [
      'import * as child from "child_process"\nEffect.succeed(1)',
      'const { Effect } = require("effect")\nconst { spawn } = require("node:child_process")'
    ]
  })
)
