import { testRule } from "../../../test/rule-tester.ts"
import { brandedIds } from "./branded-ids.ts"
import { withImports } from "./effect-rule.ts"

testRule(
  brandedIds,
  withImports({
    valid: [
      'const UserId = Schema.String.pipe(branded("UserId"))',
      'const UserId = Schema.UUID.pipe(Schema.brand("UserId")).annotations({})',
      "const UserId = Ids.User",
      "const Paid = Schema.String",
      "const WithId = Schema.Struct({ id: Schema.String })",
      'type UserId = string & Brand.Brand<"UserId">\nconst a = Schema.String',
      'import { Schema } from "effect"\ntype Loose = string & {}'
    ],
    invalid: [
      "export const OrderId = Schema.Number.pipe(Schema.int())",
      "const OrderIdSchema = Schema.String.check(Schema.isUUID())",
      'import * as S from "effect/Schema"\nconst OrderID = S.UUID',
      'import { Schema } from "effect"\ntype Cents = number & { __brand: "Cents" }'
    ]
  })
)
