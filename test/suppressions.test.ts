import { expect, it } from "vitest"
import { TestRepository } from "./repository.ts"

const config = `rules:
  no-console: { except: [scripts] }
  filename-case: { style: kebab }
  policy-changed: off
`

const said = ({ findings }: any) => findings.map(({ line, message, path }: any) => `${path}:${line} ${message}`)

it("obeys bylaws-disable-line, and reports each suppression that does nothing", async () => {
  const repository = TestRepository.create({
    ".github/bylaws.yml": config,
    "a.ts": `console.log(1) // bylaws-disable-line no-console because it is early, or late
console.log(2) // bylaws-disable-line no-console, no-consol
// bylaws-disable-next-line no-console
export const three = 3
export const four = 4 // bylaws-disable-line lint/prefer-const
/* bylaws-disable-line no-console */ console.log(5)
`,
    "Whole_File.ts": "// bylaws-disable-file filename-case, no-console\n",
    "broken.ts": "// bylaws-disable-next-line no-console\nconsole.log(\n",
    "scripts/run.ts": "console.log(1) // bylaws-disable-line no-console\n"
  })
  const expected = [
    "Whole_File.ts:1 `no-console` finds nothing in this file, so this suppresses nothing. Remove it.",
    "a.ts:2 There is no rule `no-consol`, so this suppresses nothing. Did you mean no-console?",
    "a.ts:3 `no-console` finds nothing on line 4, so this suppresses nothing. Remove it.",
    "a.ts:5 This suppresses nothing: a finding of `lint/prefer-const` needs its own tool's comment.",
    "scripts/run.ts:1 `no-console` is off in this file, so this suppresses nothing. Remove it."
  ]
  const audit = await repository.json("audit", "--no-tools")
  expect([audit.status, said(audit)]).toEqual([0, expected])
  expect(said(await repository.json("audit", "--no-tools", "--only", "unused-suppression"))).toEqual(expected)
})

it("reports only the suppression that a change leaves unused", async () => {
  const text = (call: string) =>
    `// bylaws-disable-next-line no-console -- old\nwarn(0)\n// bylaws-disable-next-line no-console -- early\n${call}\n`
  const repository = TestRepository.create({ ".github/bylaws.yml": config, "a.ts": text("console.log(1)") })
  repository.write({ "a.ts": text("log(1)") })
  expect(said(await repository.json("--no-tools"))).toEqual([expect.stringMatching(/^a.ts:3 .* nothing on line 4/)])
})
