import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { beforeAll, expect, it } from "vitest"
import { checkDescription } from "../src/description/check-description.ts"
import { type ChangedFile, ObjectId } from "../src/domain/change.ts"
import { readChange } from "../src/git/change.ts"
import { repositoryAt } from "../src/git/layer.ts"
import { withPushedFiles } from "../src/git/pushed-files.ts"
import { NodePlatform } from "../src/platform.ts"
import { TestRepository } from "./repository.ts"

/** In a file, `«then¦now»` is what a push replaces, and `«base¦then¦now»` gives the base its own text too. */
export interface FollowUp {
  says: string
  title?: string
  isDraft?: boolean
  files: Record<string, string>
  /** Words of the only finding's message. Absent where the description stays true. */
  finds?: string
  draft?: string | null
}

const versionOf = (text: string, stage: number) => {
  const isInBase = /«[^«»¦]*¦[^«»¦]*¦/.test(text)
  if (stage === 0 && !isInBase) return null
  return text.replace(/«([^«»]*)»/g, (_, choices: string) => choices.split("¦").at(stage - 3) ?? "") || null
}

/** Every case gets a folder in one repository, so that git runs a few times for them all. */
export const testFollowUps = (cases: Record<string, FollowUp>) => {
  const all = Object.entries(cases)
  const read = () => {
    const filesAt = (stage: number) =>
      Object.fromEntries(
        all.flatMap(([, { files }], index) =>
          Object.entries(files)
            .filter(([, text]) => versionOf(text, stage) !== (stage === 0 ? null : versionOf(text, stage - 1)))
            .map(([path, text]) => [`${index}/${path}`, versionOf(text, stage)])
        )
      )
    const repository = TestRepository.create({ "README.md": "Shop\n" })
    const [base, then, head] = [0, 1, 2].map((stage) =>
      ObjectId.make(repository.commit({ ...filesAt(stage), stage: String(stage) }))
    )
    return Effect.gen(function* () {
      const [described, change] = [yield* readChange(base!, then!), yield* readChange(base!, head!)]
      const pullRequest = yield* withPushedFiles({ history: { described, commits: [] } }, change)
      return { change, history: pullRequest!.history! }
    }).pipe(Effect.provide(Layer.provide(repositoryAt(repository.root), NodePlatform)), Effect.runPromise)
  }
  let whole: Awaited<ReturnType<typeof read>>
  beforeAll(async () => {
    whole = await read()
  })

  all.forEach(([name, { draft, finds, isDraft, says, title }], index) =>
    it(`${finds ? "reports" : "accepts"} ${name}`, () => {
      const own = (file: ChangedFile): ChangedFile[] => {
        const path = file.path.slice(`${index}/`.length)
        return file.path.startsWith(`${index}/`) ? [{ ...file, path, oldPath: file.oldPath.replace(/^\d+\//, "") }] : []
      }
      const { described, pushed } = whole.history
      const files = whole.change.files.flatMap(own)
      const history = {
        described: { ...described, files: described.files.flatMap(own) },
        commits: [],
        pushed: pushed!.flatMap((one) => own(one.file).map((file) => ({ ...one, file })))
      }
      expect(history.pushed).not.toEqual([])
      const pullRequest = { description: says, title, draft: isDraft, history }
      const input = { pullRequest, files, allFiles: files, paths: () => [], templates: [], strict: false }
      const problems = checkDescription(input)
      expect(problems.map(({ message }) => message)).toEqual(finds ? [expect.stringContaining(finds)] : [])
      if (draft !== undefined) expect(problems[0]?.draft).toBe(draft ?? undefined)
    })
  )
}
