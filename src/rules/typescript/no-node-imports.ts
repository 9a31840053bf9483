import * as Schema from "effect/Schema"
import { isTestPath } from "../../domain/paths.ts"
import { listOption } from "../list-option.ts"
import { dependencyOf, isProjectFile } from "../manifests.ts"
import { onModuleReference } from "../module-references.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isToolConfig } from "./file-roles.ts"
import { builtInOf, quotedBareName } from "./node-builtins.ts"

const platformServices = new Map([
  ["fs", "FileSystem"],
  ["path", "Path"],
  ["child_process", "Command"],
  ["http", "HttpClient` or `HttpServer"],
  ["https", "HttpClient"],
  ["net", "Socket"],
  ["readline", "Terminal"],
  ["worker_threads", "Worker"]
])

const adviceFor = (repository: Repository, path: string, family: string): string => {
  const service = platformServices.get(family)
  const uses = (name: string): boolean => dependencyOf(repository, path, name) !== undefined
  if (service && uses("@effect/platform")) return `Use \`${service}\` from \`@effect/platform\`.`
  if (service && ["@effect/platform-node", "@effect/platform-bun"].some(uses))
    return `Use Effect's ${family === "child_process" ? "child process" : `\`${service}\``} service.`
  return "Use an API that does not tie this code to Node."
}

const familyOf = (builtIn: string): string => builtIn.split("/", 1)[0] ?? builtIn

export const noNodeImports: Rule = defineRule({
  id: "no-node-imports",
  summary:
    "An import of a Node built-in, other than of its types, in a tool's config, or of the test runner in a test.",
  rationale: "Code that reaches for Node directly runs nowhere else, and tests cannot swap what it touches.",
  options: Schema.Struct({ allow: listOption("Built-ins that may be imported, such as `path`.") }),
  wordings: () => [
    {
      bans: phrase`
        node(\.?js)?( specific| only| core| native)? (built ?ins?( modules)?|imports|apis?|modules)(?! (without|by))
        (from )?node:(\*|(fs|path)(?!'s|/)(?=.*(node:\w|\betc\b|platform)))(?!.*\bprefix)
      `,
      unless: phrase`prefix(es|ed)?|protocol|bun\.\w+`,
      samples: ["Never import Node built-ins; use the platform services."]
    }
  ],
  examples: {
    valid: ['import { FileSystem } from "@effect/platform"', 'import type { Server } from "node:http"'],
    invalid: [
      'import { join } from "path"',
      {
        code: 'import { readFile } from "node:fs/promises"',
        files: { "package.json": '{ "dependencies": { "@effect/platform": "*" } }' },
        message: "Use `FileSystem` from `@effect/platform`."
      }
    ]
  },
  // The last part catches the edit by which an import of several lines stops being of types alone.
  trigger: new RegExp(`["'\`]node:|${quotedBareName}|NodeHttpServer|port type \\{$|^[ \\t]+type [\\w$ ]+,?$`, "m"),
  reads: isProjectFile,
  inComponents: true,
  syntax: ({ file, options, report, repository, script }) => {
    if (isToolConfig(file.path)) return undefined
    const allowed = options.allow.map((name) => name.replace(/^node:/, ""))
    if (isTestPath(file.path)) allowed.push("test", "assert")
    // `NodeHttpServer.layer` has to be given Node's own `createServer`.
    if ([...script.imports.values()].some(({ module, path }) => [module, ...path].join("/").includes("NodeHttpServer")))
      allowed.push("http", "https")
    return onModuleReference(script, ({ at, isTypeOnly, specifier }) => {
      const builtIn = isTypeOnly ? undefined : builtInOf(repository, file.path, specifier)
      if (builtIn === undefined || allowed.includes(builtIn) || allowed.includes(familyOf(builtIn))) return
      report({
        message: `\`${specifier}\` is a Node built-in. ${adviceFor(repository, file.path, familyOf(builtIn))}`,
        at
      })
    })
  }
})
