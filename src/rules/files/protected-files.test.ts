import { testRule } from "../../../test/rule-tester.ts"
import { protectedFiles } from "./protected-files.ts"

const sweep = (count: number) => {
  const filesOf = (text: string) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`migrations/${index}.sql`, text]))
  const changed = { path: "migrations/0.sql", code: "new", files: filesOf("new") }
  return { ...changed, base: filesOf("old"), options: { paths: ["migrations/**"] } }
}

const generated = { paths: ["migrations/**"], generated: true }

testRule(protectedFiles, {
  valid: [
    { ...sweep(3), options: generated },
    {
      path: "pnpm-lock.yaml",
      code: "new",
      files: { "pnpm-workspace.yaml": "new" },
      base: { "pnpm-lock.yaml": "old", "pnpm-workspace.yaml": "old" },
      options: { paths: ["pnpm-lock.yaml"] }
    }
  ],
  invalid: [
    { ...sweep(2), options: generated, count: 2 },
    { ...sweep(5), count: 5 },
    { ...sweep(6), message: "The same goes for 5 more." }
  ]
})
