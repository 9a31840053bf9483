import * as Effect from "effect/Effect"
import type { RequiredCommand } from "../domain/commands.ts"
import type { GitError } from "../domain/errors.ts"
import type { FileStore } from "../source/file-store.ts"
import { codeIn } from "../text/prose.ts"
import { findDocuments } from "./documents/find-documents.ts"
import { loadDocuments } from "./documents/load-documents.ts"
import { type Passage, passagesOf } from "./documents/passages.ts"
import type { LoadedPolicy } from "./load-policy.ts"

const occasion =
  /\bbefore (?:\w+ ){0,3}(?:commit|push|submit|open|merg|finish|creat|complet|PRs?\b|pull request)|\bafter (?:\w+ ){0,3}(?:chang|edit|modif)|\bpre-?commit check/i
const obligation = /\b(?:must|always|make sure|ensure|required)\b.*\b(?:run|pass(?:es)?|succeeds?)\b|\bcommit the\b/i
const refusal = /\b(?:never|not|don't|avoid|no need|optional(?:ly)?|automatically)\b/i

const runner =
  /^(?:npm|npx|pnpm|yarn|bunx?|deno|turbo|nx|make|just|task|mise|cargo|go|uv|poetry|pytest|ruff|mypy)(?: |$)/
const checkWord = /test|build|compile|check|lint|format|fmt|gen|verify|validate|clippy|\b(?:ci|vet|fix|mypy|tsc)\b/
/** A command with a blank to fill in, or one that installs, serves or publishes, is no check. */
const unfit = /[<>{}[\]$…]|\.\.\. |path\/to|watch|^npm ci|\b(?:install|add|dev|start|serve|publish|deploy|release)\b/

const isOrder = ({ above, masked, silenced }: Passage): boolean =>
  !silenced &&
  !refusal.test(masked) &&
  (obligation.test(masked) || occasion.test(masked) || above.slice(-1).some((title) => isOrder(title)))

const commandsIn = (passage: Passage): Array<string> =>
  [...codeIn(passage), ...passage.examples.flatMap((example) => example.split("\n"))]
    .map((line) => line.replace(/^\s*\$ |\s+#.*/g, "").trim())
    .filter((line) => runner.test(line) && checkWord.test(line) && !unfit.test(line) && line.length <= 200)

/** The commands that the root's documents require of a change. Bylaws only proposes them. */
export const readRequiredCommands: (
  store: FileStore,
  loaded: LoadedPolicy
) => Effect.Effect<Array<RequiredCommand>, GitError> = Effect.fnUntraced(function* (store, { config }) {
  const { documents: extra = true } = config ?? {}
  if (extra === false) return []
  const { documents } = yield* loadDocuments(store, findDocuments(store, extra === true ? [] : extra))
  const required = documents
    .filter(({ folder }) => folder === "")
    .flatMap(({ blocks, path }) =>
      passagesOf(blocks)
        .filter(isOrder)
        .flatMap((passage) =>
          commandsIn(passage).map((command) => ({ command, source: { path, line: passage.line, text: passage.quote } }))
        )
    )
  return required.filter(({ command }, index) => required.findIndex((other) => other.command === command) === index)
})
