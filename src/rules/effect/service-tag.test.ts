import { testRule } from "../../../test/rule-tester.ts"
import { withImports } from "./effect-rule.ts"
import { serviceTag } from "./service-tag.ts"

testRule(
  serviceTag,
  withImports({
    valid: [
      'class A extends Effect.Service<A>()("@app/core/A", {}) {}',
      "class A extends Context.Tag(key)<A, S>() {}",
      'class Service extends Context.Service<Service, S>()("@app/Mailer") {}',
      'const MailerTag = Context.GenericTag<S>("@app/Mailer")',
      'it("a", () => { class A extends Context.Tag("A")<A, S>() {} })',
      { code: 'class A extends Effect.Tag("@acme/A")<A, S>() {}', options: { scope: "acme/" } }
    ],
    invalid: [
      { code: 'class A extends Context.Tag("app/A")<A, S>() {}', message: "`@app/A`" },
      {
        code: 'class A extends Effect.Service<A>()("@acme-two/A", {}) {}',
        options: { scope: "@acme" },
        message: "`@acme/A`"
      },
      "class A extends Context.Tag(`@app/B`)<A, S>() {}"
    ]
  })
)
