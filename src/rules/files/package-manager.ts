import * as Schema from "effect/Schema"
import { lockfileOwners, PackageManager, packageManagerOf } from "../../domain/package-managers.ts"
import { ancestorsOf, isTestPath, joinPath, nameOf } from "../../domain/paths.ts"
import { objectOf, parseJsonObject } from "../../source/json.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Span } from "../../text/span.ts"
import { defineRule, type Repository, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { isSamplePath } from "./samples.ts"

const isWorkflow = (path: string): boolean => /^\.github\/(?:workflows\/[^/]+|actions\/.+\/action)\.ya?ml$/.test(path)

/** Benchmarks, and checkouts kept in a hidden folder for reference, are projects of their own. */
const standsAlone = /(?:^|\/)(?:\.(?!github\/)[^/]+|bench(?:marks?)?)\//

const isForeign = (path: string): boolean => isSamplePath(path) || isTestPath(path) || standsAlone.test(path)

/** Installing and running scripts. Publishing, `npx`, and bun as a runtime are the same under any manager. */
const command =
  /(?<=(?:^|["&|;(]|\brun:)[ \t]{0,40})(?:npm (?:ci|i|install|add|run|test|start)|(?:pnpm|yarn) (?!dlx|publish|npm|pack|version|config)[a-z][\w:-]*|yarn(?= *(?:$|"|&|--frozen|--immutable))|bun (?:i|install|add|run(?= [\w:-]+(?![\w./:-]))))(?![\w:-])/gm

/** A global or unsaved install sets up a tool rather than the project. */
const setsUpTool = /^[^&|;"]{0,200}?\s(?:-[a-z]{0,3}g[a-z]{0,3}|--global|--no-save|--prefix|global)\b/

/** A workflow that installs a package by name tries out what was published, or fetches a tool. */
const installsByName = /^\w+ (?:i|install|add)(?: --?[\w-]+){0,5} ["']?[\w@$.]/

/** A script such as `test:bun` is there to try that manager. */
const namesManager = /[:-](?:p?npm|yarn|bun)$/

/** The stretches of a file that a shell runs. */
const shellSpansOf = ({ path, text }: SourceFile): Array<Span> => {
  if (isWorkflow(path)) {
    const triesSeveral = /\bmatrix\.(?:pm|package[-_]?manager|manager|runtime|installer)\b/i.test(text)
    const steps = triesSeveral ? [] : [...text.matchAll(/^([ -]*)run:.*(?:\n(?: *$|.*))?/gm)]
    return steps.map(({ 1: lead = "", index }) => {
      const next = new RegExp(`\\n {0,${lead.length}}\\S`, "g")
      next.lastIndex = index
      return { start: index, end: next.exec(text)?.index ?? text.length }
    })
  }
  return Object.entries(objectOf(parseJsonObject(text)?.scripts)).flatMap(([name, script]) => {
    const start = text.indexOf(JSON.stringify(script), text.indexOf('"scripts"'))
    return start < 0 || namesManager.test(name) ? [] : [{ start, end: start + JSON.stringify(script).length }]
  })
}

const stepReach = 500
const stepStart = /\n *- /

/** The step's `working-directory` is no package of this repository, so it is another project's checkout. */
const runsOutside = (text: string, { end, start }: Span, repository: Repository): boolean => {
  const above = text
    .slice(Math.max(0, start - stepReach), text.indexOf("run:", start))
    .split(stepStart)
    .at(-1)
  const below = text.slice(end, end + stepReach).split(stepStart, 1)[0]
  const folder = /working-directory: *["']?(?:\.\/)?([^\s"']*)/.exec(`${above}\n${below}`)?.[1]?.replace(/^\.$|\/$/, "")
  return folder !== undefined && !repository.has(joinPath(folder, "package.json"))
}

/** Where nothing names the manager and the root holds the lockfiles of several, it cannot be known. */
const managerOf = (name: PackageManager | undefined, repository: Repository): PackageManager | undefined => {
  if (name) return name
  const owners = new Set([...lockfileOwners].flatMap(([lockfile, owner]) => (repository.has(lockfile) ? [owner] : [])))
  const declared = parseJsonObject(repository.file("package.json")?.text)?.packageManager
  return declared === undefined && owners.size > 1 ? undefined : packageManagerOf(declared, repository.has)
}

/** A nested project with its own lockfile is rightly run with that lockfile's manager. */
const hasOwnProject = (manager: string, path: string, repository: Repository): boolean => {
  const lockfiles = [...lockfileOwners].flatMap(([lockfile, owner]) => (owner === manager ? [lockfile] : []))
  const hasLockfile = (folder: string): boolean => lockfiles.some((name) => repository.has(joinPath(folder, name)))
  if (ancestorsOf(path).slice(0, -1).some(hasLockfile)) return true
  return (
    isWorkflow(path) &&
    [...repository.paths()].some((other) => other.includes("/") && lockfiles.includes(nameOf(other)))
  )
}

export const packageManager: Rule = defineRule({
  id: "package-manager",
  summary: "Another package manager's lockfile, or its commands in scripts and workflows.",
  rationale: "Two managers resolve two sets of versions, and only one of them is tested.",
  options: Schema.Struct({
    name: Schema.optional(PackageManager).annotations({
      description: "The manager to use. Unless given, the one that the root package.json or lockfile shows."
    })
  }),
  wordings: () => [
    {
      says: phrase`
        package manage(r|ment)( used| of choice| (for|in) this \w+)?(:| is| -| =)( (always )?use| strictly| only)? (?<named>p?npm|yarn|bun)
        (?<role>p?npm|yarn|bun)( v?[\d.]+\+?| workspaces| \([^()]*\))?( is| as| for| -|:| to| como)( (the|our|its|a|your|fast|only|required|preferred|default|primary|both|all|(javascript )?runtime( and|,|/| &)))* (package manage(r|ment)|dependency management|manage (\w+ )?(dependencies|packages))
        (?<=^\W*|[:;,] | - |\b(always|must|only|we|please) )use (only )?(?<used>p?npm|yarn|bun)(?=$|[.,:;]| (-\s|\(|only|exclusively|instead|not|over|rather|to (install|manage)|for (all|every|install|package|dep|script|running)))
        (?<sole>p?npm|yarn|bun) (only|exclusively|is (required|mandatory))
        (?<=\buse node\S*( \S+)? and )(?<second>p?npm|yarn|bun)(?=$|[.,;])
        managed (with|by|using) (?<manager>p?npm|yarn|bun)
        this is an? (?<kind>pnpm|yarn|bun) (workspaces?|monorepo|project)
        (?<=\bonly )(?<lone>p?npm|yarn|bun)(?=$|[.,;])
        (?<chosen>p?npm|yarn|bun)(/bunx| (install|add|run)( <?\w+>?)?)?(,| -)? \(?(not|never|instead of|rather than|over)( use)? (?!\k<chosen>)(p?npm|yarn|bun)
        (project|repo(sitory)?|monorepo|we) uses? (?<ours>pnpm|yarn|bun(?! (as|for|to)\b))
        default to (using )?(?<usual>bun) instead
      `,
      unless: phrase`
        (p?npm|yarn|bun)(,| or|/) ?(p?npm|yarn|bun)(?<!(not|never|of|than|over|no|or)\b.*)|globally|publish\w*|users?
        (p?npm|yarn|bun) only, (p?npm|yarn|bun) only
      `,
      options: ({ groups }) => ({ name: Object.values(groups).find(Boolean)?.toLowerCase() }),
      beyondCode: true,
      unscoped: true,
      samples: [
        ["Package manager: pnpm", { name: "pnpm" }],
        ["Always use yarn, never npm.", { name: "yarn" }]
      ]
    },
    {
      bans: phrase`(p?npm|yarn)(?=$|[.,;/]| (or|-|commands) )`,
      unless: phrase`publish\w*|globally|registry`,
      implied: true,
      beyondCode: true,
      unscoped: true,
      samples: ["Do not use npm or yarn."]
    }
  ],
  examples: {
    valid: [
      {
        path: "package.json",
        code: '{ "scripts": { "check": "pnpm lint", "release": "npm publish" } }',
        options: { name: "pnpm" }
      }
    ],
    invalid: [
      { path: "package.json", code: '{ "scripts": { "check": "npm run lint" } }', options: { name: "pnpm" } },
      { path: "yarn.lock", code: "# yarn lockfile v1", options: { name: "pnpm" } }
    ]
  },
  appliesTo: (path) => (nameOf(path) === "package.json" || isWorkflow(path)) && !isForeign(path),
  reads: (path) => path === "package.json",
  trigger: /\b(?:p?npm|yarn|bun)\b/,
  text: ({ file, options, report, repository }) => {
    const wanted = managerOf(options.name, repository)
    const triesBun = file.text.includes("oven-sh/setup-bun")
    for (const { end, start } of wanted ? shellSpansOf(file) : []) {
      if (isWorkflow(file.path) && runsOutside(file.text, { start, end }, repository)) continue
      const shell = file.text.slice(start, end)
      for (const { 0: words, index } of shell.matchAll(command)) {
        const [used = ""] = words.split(" ")
        const before = shell.slice(0, index)
        const isElsewhere =
          /\b(?:cd|pushd) /.test(before) ||
          /(?:^\s*#|\becho )[^&;]*$/.test(before.slice(before.lastIndexOf("\n") + 1).slice(-300))
        if (
          used === wanted ||
          isElsewhere ||
          (used === "bun" && triesBun) ||
          (isWorkflow(file.path) && installsByName.test(shell.slice(index))) ||
          setsUpTool.test(shell.slice(index)) ||
          hasOwnProject(used, file.path, repository)
        )
          continue
        report({
          message: `\`${words}\` uses ${used}, and this repository uses ${wanted}.`,
          at: { start: start + index, end: start + index + words.length }
        })
      }
    }
  },
  change: ({ allFiles, base, inScope, options, report, repository }) => {
    const wanted = managerOf(options.name, base ?? repository)
    for (const { path, status } of allFiles) {
      const owner = lockfileOwners.get(nameOf(path))
      if (wanted && owner && owner !== wanted && status === "added" && inScope(path) && !isForeign(path)) {
        report({
          path,
          message: `This is ${owner}'s lockfile, and this repository uses ${wanted}. Delete it and run \`${wanted} install\`.`
        })
      }
    }
  }
})
