import { testRule } from "../../../test/rule-tester.ts"
import { policyChanged } from "./policy-changed.ts"

const marking = (...globs: Array<string>) => ({
  path: ".gitattributes",
  code: globs.map((glob) => `${glob} linguist-generated\n`).join("")
})

testRule(policyChanged, {
  valid: [marking("prices/data.json")],
  invalid: [{ ...marking("src/a.ts", "data.json", "made/**"), message: "`src/a.ts`, `made/**` as generated" }]
})
