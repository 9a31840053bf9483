import { folderOf, resolvePath } from "../../domain/paths.ts"
import { dependencyOf, filesAbove } from "../manifests.ts"
import type { Repository } from "../rule.ts"
import { impliedEndingsOf } from "./resolve-import.ts"

/** Those that Node also serves without `node:`. The list is closed: newer ones, such as `node:test`, need the prefix. */
const bareNames = `assert assert/strict async_hooks buffer child_process cluster console constants crypto dgram
  diagnostics_channel dns dns/promises domain events fs fs/promises http http2 https inspector inspector/promises module
  net os path path/posix path/win32 perf_hooks process punycode querystring readline readline/promises repl stream
  stream/consumers stream/promises stream/web string_decoder sys timers timers/promises tls trace_events tty url util
  util/types v8 vm wasi worker_threads zlib`.split(/\s+/)

export const isBareBuiltIn = (specifier: string): boolean => bareNames.includes(specifier)

/** The source of a pattern for one of them in quotes. */
export const quotedBareName: string = `["'\`](?:${bareNames.join("|")})["'\`]`

/** A polyfill or a path alias can take a built-in's name: `events`, or `constants` for src/constants.ts. */
const isTaken = (repository: Repository, path: string, name: string): boolean =>
  dependencyOf(repository, path, name) !== undefined ||
  ["tsconfig.json", "tsconfig.base.json", "jsconfig.json"]
    .flatMap((config) => filesAbove(repository, path, config))
    .some((config) => {
      if (new RegExp(`"${name}"\\s*:\\s*\\[`).test(config.text)) return true
      const baseUrl = /"baseUrl"\s*:\s*"([^"]*)"/.exec(config.text)?.[1]
      const local = baseUrl === undefined ? undefined : resolvePath(folderOf(config.path), `./${baseUrl}/${name}`)
      return (
        local !== undefined && [local, `${local}/index`].some((stem) => impliedEndingsOf(repository, stem).length > 0)
      )
    })

/** The built-in that a specifier names, without `node:`. The rule must read project files. */
export const builtInOf = (repository: Repository, path: string, specifier: string): string | undefined => {
  if (specifier.startsWith("node:")) return specifier.slice("node:".length)
  return isBareBuiltIn(specifier) && !isTaken(repository, path, specifier) ? specifier : undefined
}
