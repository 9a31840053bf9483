import * as fc from "effect/FastCheck"
import { expect, it } from "vitest"
import { findingsOf } from "../../../test/rule-tester.ts"
import { builtInRules } from "../../rules/registry.ts"
import { outlineScript } from "../comments/script.ts"
import { abridge } from "./abridge.ts"

it("keeps the imports and the wanted statements at their offsets, and nothing else", () => {
  const text = 'import "a"\nconst first = 1 // any\nconst second: any = `\nconst third = 3\n`\nconst fourth = 4\n'
  const abridged = abridge(text, outlineScript(text, false), (_, mentions) => mentions(/any/))
  expect(abridged.replace(/ {2,}/, " ")).toBe('import "a"\n;/* */\nconst second: any = `\nconst third = 3\n`\n')
  expect(abridged.indexOf("const second")).toBe(text.indexOf("const second"))
})

const statements = [
  "export const a: any = b!",
  "export function f() {\nconst console = {}\nconsole.log(c as D)\n}",
  "const {\n  console\n} = host",
  "console.log(1)",
  "const sample = `\nconst e: any = console.log(f!)\n`",
  "/*\nconst g: any = 1\n*/",
  "const list = [\nfunction (h: any) {},\nasync () => i!\n]",
  "const later =\nasync () => console.log(j)",
  "@sealed\nexport class K { l: any }",
  "export default\nfunction () { return m as any }",
  'type N = "}"',
  "const o = /[{(]/",
  `const padding = "${"-".repeat(900)}"`
]

const localRules = [...builtInRules.values()].filter(({ local, syntax }) => local && syntax)

it("gives each local rule the findings of a whole parse", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.constantFrom(...statements), { minLength: 4, maxLength: 14 }), async (parts) => {
      const code = `${[...parts, `// ${"-".repeat(2000)}`].join(";\n")}\n`
      for (const rule of localRules) {
        expect(await findingsOf(rule, { code })).toEqual(await findingsOf({ ...rule, local: undefined }, { code }))
      }
    }),
    { seed: 7, numRuns: 60 }
  )
})
