import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { preferOption } from "./prefer-option.ts"

testRule(
  preferOption,
  withImports({
    valid: [
      "export const find = (): User | null => null",
      'import { Option } from "effect"\nexport interface Row { name: string | null }',
      'import { Option } from "effect"\nexport const parse = (text: string | null | undefined) => 1',
      'import { Option } from "effect"\nexport const toNullable = (): string | null => null',
      'import { Option } from "effect"\nexport const useUser = (): User | null => null',
      'import { Option } from "effect"\nexport const f = () => { const g = (): A | null => null; let a: A | null }',
      'import { Option } from "effect"\nexport class A { private f(): A | null { return null } }',
      'import { Option } from "effect"\nexport const all = items.map((a): A | null => a)'
    ],
    invalid: [
      'import { Option } from "effect"\nexport function find(id: string): User | null { return null }',
      'import { Option } from "effect"\nconst find = (): User | null => null\nexport { find }',
      'export const find = Effect.fn("find")(function* (id: string | null) {})',
      'export class Users extends Context.Tag("Users")<Users, { readonly find: () => Effect.Effect<User | null> }>() {}',
      'import { Option } from "effect"\nexport class A { find(): Promise<A | null> { return a } }'
    ]
  })
)
