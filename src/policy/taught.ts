import * as Effect from "effect/Effect"
import type { GitError } from "../domain/errors.ts"
import type { Sentence } from "../domain/finding.ts"
import { folderOf } from "../domain/paths.ts"
import type { Policy, RuleSetting } from "../domain/policy.ts"
import type { FileStore } from "../source/file-store.ts"
import type { Config } from "./config-schema.ts"
import { lettersOf, locatorFor } from "./quotations.ts"

/** A copy in a document beside the quoted one, as CLAUDE.md often is of AGENTS.md, goes with it. */
const isAmong = (sentences: ReadonlyArray<Sentence>, { line, path, text }: Sentence): boolean =>
  sentences.some((one) =>
    one.path === path && one.line === line
      ? lettersOf(one.text).includes(lettersOf(text))
      : one.path !== path && folderOf(one.path) === folderOf(path) && one.text === text
  )

/** Ties each setting with `from` to its sentence, and takes those sentences off the list of what is not enforced. */
export const withSentences: (
  policy: Policy,
  unchecked: NonNullable<Config["unchecked"]>,
  store: FileStore
) => Effect.Effect<Policy, GitError> = Effect.fnUntraced(function* (policy, unchecked, store) {
  const quotations = [...policy.settings, ...unchecked].flatMap(({ from }) => from ?? [])
  const { documents, locate } = yield* locatorFor(store, quotations)
  const taught = policy.settings.map((setting) => ({ setting, place: setting.from && locate(setting.from) }))
  const enforced = taught.flatMap(({ place }) => place?.sentences ?? [])
  const excuses = unchecked.map(({ from, reason }) => ({ reason, sentences: locate(from)?.sentences ?? [] }))
  const isReplaced = ({ from, id, source }: RuleSetting): boolean =>
    !from && taught.some(({ place, setting }) => setting.id === id && source && isAmong(place?.sentences ?? [], source))
  return {
    ...policy,
    documents: [...new Set([...policy.documents, ...documents])],
    settings: taught
      .filter(({ setting }) => !isReplaced(setting))
      .map(({ place, setting }) => (setting.from ? { ...setting, source: place?.source } : setting)),
    unenforced: policy.unenforced
      .filter((entry) => !isAmong(enforced, entry))
      .map((entry) => {
        const reason = excuses.find(({ sentences }) => isAmong(sentences, entry))?.reason
        return reason === undefined ? entry : { ...entry, reason, unchecked: true }
      }),
    decided: [...enforced, ...excuses.flatMap(({ sentences }) => sentences)]
  }
})
