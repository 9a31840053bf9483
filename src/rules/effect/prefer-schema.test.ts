import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { preferSchema } from "./prefer-schema.ts"

testRule(
  preferSchema,
  withImports({
    valid: [
      'export type Size = "s" | "l"',
      'import { Schema } from "effect"\ntype Size = "s" | "l"',
      'import { Schema } from "effect"\nexport type Size = "s" | string',
      'import { Schema } from "effect"\nexport type Size = "s" | "l"\nexport const SizeSchema = Schema.Literal("s", "l")',
      'import { Schema } from "effect"\nexport interface Tree { children: Array<Tree> }',
      'import { Schema } from "effect"\nexport interface Box<A> { value: A }',
      'import { Schema } from "effect"\nexport interface Job { socket: Socket }',
      'import { Schema } from "effect"\nexport interface LoadOptions { retries: number }',
      'import { Schema } from "effect"\nexport interface Row { id: string }\nconst row: Schema.Schema<Row> = make()',
      'export interface Settings { port: number }\nclass Config extends Context.Tag("C")<Config, Settings>() {}',
      { code: 'import { Schema } from "effect"\nexport interface Row { id: string }', path: "src/row.tsx" }
    ],
    invalid: [
      {
        code: 'import { Schema } from "effect"\nexport type Size = "s" | "l"',
        files: { "tsconfig.json": '{ "compilerOptions": { "isolatedDeclarations": true } }' }
      },
      {
        code: 'import { Schema } from "effect"\nexport type Size = "s" | "l"',
        files: { "package.json": '{ "dependencies": { "effect": "4.0.0-beta.9" } }' },
        fixed:
          'import { Schema } from "effect"\nexport const Size = Schema.Literals(["s", "l"])\nexport type Size = typeof Size.Type'
      },
      {
        code: 'import { Schema } from "effect"\nexport type Size = "s" | "l"',
        path: "apps/a/size.ts",
        files: {
          "apps/a/package.json": '{ "dependencies": { "effect": "catalog:" } }',
          "pnpm-workspace.yaml": "catalog:\n  effect: ^4.0.0\n"
        },
        fixed:
          'import { Schema } from "effect"\nexport const Size = Schema.Literals(["s", "l"])\nexport type Size = typeof Size.Type'
      },
      {
        code: 'import { Schema } from "effect"\nexport type Size = "s" | "l"',
        files: { "package.json": '{ "dependencies": { "effect": "^3.19.0" } }' },
        fixed:
          'import { Schema } from "effect"\nexport const Size = Schema.Literal("s", "l")\nexport type Size = typeof Size.Type'
      },
      {
        code: 'import { Schema } from "effect"\nexport type Size = "s" | "l"',
        files: { "package.json": '{ "dependencies": { "effect": "latest" } }' }
      },
      {
        code: 'import { Effect } from "effect"\nexport type Size = "s" | "l"',
        fixed:
          'import { Effect, Schema } from "effect"\nexport const Size = Schema.Literal("s", "l")\nexport type Size = typeof Size.Type'
      },
      {
        code: 'import * as S from "effect/Schema"\nexport type Step =\n  | 1\n  | -1;',
        fixed:
          'import * as S from "effect/Schema"\nexport const Step = S.Literal(1, -1);\nexport type Step = typeof Step.Type;'
      },
      { code: 'import { Effect } from "effect"\nexport type Size = "s" | "l"\nexport type Side = "a" | "b"', count: 2 },
      'import type { Schema } from "effect"\nexport type Size = "s" | "l"',
      'import { Schema } from "effect"\nexport type Size =\n  | "s" // fits a pocket\n  | "l"',
      'import { Schema } from "effect"\nexport type Request = "get" | "put"\nconst a = new Request(url)',
      'import { Schema } from "effect"\ntype Tag = string\ninterface Post { tags: ReadonlyArray<Tag>; at: Date | null }\nexport { type Post }'
    ]
  })
)
