import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { GitError } from "../domain/errors.ts"
import { Git } from "../git/git.ts"
import { Api, type Connection } from "../github/api.ts"
import { gitSettingsEnv } from "./git-settings.ts"
import { basicCredentialOf } from "./redact.ts"

/**
 * Gives git the token through its environment, for our own server alone. The empty value clears the header that a
 * checkout may have stored, since GitHub refuses two.
 */
export const credentialsOf = ({ serverUrl, token }: Connection): Record<string, string> => {
  if (Redacted.value(token) === "") return {}
  const key = `http.${new URL(serverUrl).origin}/.extraheader`
  return gitSettingsEnv([
    [key, ""],
    [key, `AUTHORIZATION: basic ${basicCredentialOf(token)}`]
  ])
}

/** Whether `origin` is the workflow's repository, another one on its server, such as a fork, or something else. */
export const originKind: Effect.Effect<"ours" | "other" | "unknown" | "absent", GitError, Git | Api> = Effect.gen(
  function* () {
    const { owner, repo, serverUrl } = (yield* Api).connection
    const { stdout } = yield* (yield* Git).attempt(["config", "--get", "remote.origin.url"])
    const url = stdout.toString().trim().toLowerCase()
    if (url === "") return "absent"
    if (/[^/:]+\/[^/]+?(?=(?:\.git)?\/?$)/.exec(url)?.[0] === `${owner}/${repo}`.toLowerCase()) return "ours"
    return url.includes(new URL(serverUrl).hostname) ? "other" : "unknown"
  }
)

/** Where to fetch from. A fork's branches must never stand in for the base's. */
export const findRemote: Effect.Effect<{ readonly remote: string; readonly hasOrigin: boolean }, GitError, Git | Api> =
  Effect.zipWith(originKind, Api, (kind, { connection: { owner, repo, serverUrl } }) => ({
    remote: kind === "ours" || kind === "unknown" ? "origin" : `${serverUrl}/${owner}/${repo}`,
    hasOrigin: kind !== "absent"
  }))
