import * as Effect from "effect/Effect"
import { describe, expect, it } from "vitest"
import { builtInRules } from "../../rules/registry.ts"
import { memoryStore } from "../../source/file-store.ts"
import { readDocuments } from "../../../test/read-documents.ts"

const settingsOf = (id: string, text: string) =>
  Effect.runSync(readDocuments(memoryStore({ "AGENTS.md": text }), [])).settings.filter((setting) => setting.id === id)

const withoutWordings = [
  "policy-changed",
  "unused-suppression",
  "restricted-calls",
  "restricted-names",
  "preferred-library",
  "file-placement"
]

for (const [id, rule] of builtInRules) {
  const wordings = rule.wordings?.() ?? []
  describe(id, () => {
    it("can be stated in a document, unless a reader fills it in or it is about the policy itself", () => {
      expect(wordings.length > 0).toBe(!withoutWordings.includes(id))
    })

    for (const { files, frees, opposes, samples } of wordings) {
      for (const sample of samples) {
        const [text, options] = typeof sample === "string" ? [sample, {}] : sample
        it(`reads ${JSON.stringify(text)}`, () => {
          if (opposes) {
            const { lifted } = Effect.runSync(readDocuments(memoryStore({ "AGENTS.md": text }), []))
            expect(lifted).toMatchObject([{ id, files: [] }])
          } else if (frees) {
            const [stating] = wordings[0]!.samples.flat()
            expect(settingsOf(id, `${stating}\n\n${text}`)).toMatchObject([{ except: frees }])
          } else expect(settingsOf(id, text)).toMatchObject([{ options, ...(!files && { files: [] }) }])
        })
      }
    }
  })
}
