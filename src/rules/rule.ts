import type { TSESTree } from "@typescript-eslint/types"
import type * as Schema from "effect/Schema"
import type { ChangedFile } from "../domain/change.ts"
import type { Policy } from "../domain/policy.ts"
import type { PullRequest } from "../domain/pull-request.ts"
import type { Script } from "../source/script/script.ts"
import type { SourceFile } from "../source/source-file.ts"
import type { Edit, Span } from "../text/span.ts"
import type { Wording } from "./wording.ts"

/** One side of the change, as far as a rule may see it. */
export interface Repository {
  readonly paths: () => Iterable<string>
  readonly has: (path: string) => boolean
  /** Answers for the paths that the rule's `reads` selects. */
  readonly file: (path: string) => SourceFile | undefined
  /** The rules that are on for a file. */
  readonly rulesAt: (path: string) => ReadonlyArray<Rule>
}

export interface Problem {
  /** One or two plain sentences: what is wrong, and what to write instead. Backticks mark code. */
  readonly message: string
  /** The words or node at fault; absent for a whole file. */
  readonly at?: Span | TSESTree.Node
  /** Given only where the edit is right without a person looking. */
  readonly edits?: ReadonlyArray<Edit> | undefined
  /** What makes it the same fault as one in the base, where neither `at` nor the message does. */
  readonly fault?: string | undefined
  readonly detail?: string | undefined
  readonly draft?: string | undefined
}

export interface FileContext<Options> {
  readonly options: Options
  readonly file: SourceFile
  readonly repository: Repository
  /** What the change did to this file. Absent in an audit, and when the file is read as it was in the base. */
  readonly changed: ChangedFile | undefined
  /** False for a stretch where the change cannot have brought in a finding of a `local` rule. */
  readonly isInFocus: (span: Span) => boolean
  readonly report: (problem: Problem) => void
}

export interface SyntaxContext<Options> extends FileContext<Options> {
  readonly script: Script
}

/** What people wrote about a change, each with a label such as "commit 1a2b3c4". A part that is not known is absent. */
export type Written = Partial<
  Record<"commit" | "branch" | "title", ReadonlyArray<{ readonly label: string; readonly text: string }>>
>

export interface ChangeContext<Options> {
  readonly options: Options
  /** The changed files in the rule's scope, less ignored, vendored and generated ones. An audit has each file as added. */
  readonly files: ReadonlyArray<ChangedFile>
  /** Every changed file. */
  readonly allFiles: ReadonlyArray<ChangedFile>
  /** The changed file is a tool's output, by its path, its attributes or a notice in its first lines. */
  readonly isGenerated: (path: string) => boolean
  /** The path is in the rule's scope and is not ignored. */
  readonly inScope: (path: string) => boolean
  readonly repository: Repository
  /** Absent in an audit. */
  readonly base: Repository | undefined
  readonly pullRequest: PullRequest | undefined
  /** The commits and the branch are read only if a rule `judges` them. */
  readonly written: Written
  /** Present when the change touches the config or a convention document. */
  readonly policies: { readonly base: Policy; readonly head: Policy } | undefined
  /** `at` needs a `path` that `reads` selects. */
  readonly report: (
    problem: Problem & { readonly path?: string | undefined; readonly line?: number | undefined }
  ) => void
}

export type Visitor = {
  readonly [Node in TSESTree.Node as `${Node["type"]}`]?: (node: Node) => void
} & { readonly "*"?: (node: TSESTree.Node) => void }

export interface Example {
  /** The text of the file at `path`. */
  readonly code?: string
  /** `src/example.ts` unless given. */
  readonly path?: string
  readonly options?: Readonly<Record<string, unknown>>
  /** Other files, the same on both sides unless `base` says otherwise. */
  readonly files?: Readonly<Record<string, string>>
  /** Files that differ in the base, where `null` means absent. The file at `path` is absent unless it is named here. */
  readonly base?: Readonly<Record<string, string | null>>
  readonly pullRequest?: PullRequest
  readonly commit?: string
  readonly branch?: string
  readonly policies?: ChangeContext<unknown>["policies"]
}

export interface InvalidExample extends Example {
  /** How many findings it gives; one unless given. */
  readonly count?: number
  /** The text that the first finding covers. */
  readonly at?: string
  /** Words that one of the messages holds. */
  readonly message?: string
  /** `code` with every fix applied. Required where a fix is offered. */
  readonly fixed?: string
  /** Lines that only set the scene: a change that adds one of them is not blamed for the finding. */
  readonly contextLines?: ReadonlyArray<number>
}

export interface Examples {
  readonly valid: ReadonlyArray<Example | string>
  readonly invalid: ReadonlyArray<InvalidExample | string>
}

export interface Rule<Options = unknown> {
  readonly id: string
  /** What it flags, in one sentence. */
  readonly summary: string
  /** Why that matters, in one sentence. Inline comments show it. */
  readonly rationale: string
  /** A struct whose fields are optional or have defaults, and have descriptions. */
  readonly options?: Schema.Schema.AnyNoContext & { readonly Type: Options }
  readonly preset?: "effect" | "adt"
  /** It has nothing to say in an audit. */
  readonly changesOnly?: boolean
  /** A function, so that a run without documents never builds their patterns. */
  readonly wordings?: () => ReadonlyArray<Wording>
  readonly examples: Examples
  /** Narrows the files for `syntax` and `text`. By default they get every file in a language that they can read. A `change` rule that has it is also checked against a sample of those files. */
  readonly appliesTo?: (path: string) => boolean
  /** Spares the parse: text that does not match has no finding, and neither has a change whose lines do not. No `g` flag. */
  readonly trigger?: RegExp
  /**
   * A finding depends on nothing but its own comment, or its own top-level statement and the imports, and is new only
   * where its first or last line is. The engine then parses just the statements that can hold one, and those that match
   * `alongWith`. With `"node"`, a finding depends only on the text that it covers, and is new where any of that is.
   */
  readonly local?: true | "node" | { readonly alongWith: RegExp }
  /** Each finding depends on one top-level statement that passes `mayMatch`, so only those are parsed. Unlike with `local`, any edit can make one new. */
  readonly withinStatement?: true
  /** False for the text of a file that can have no finding. Unlike `trigger`, it is not tried on the changed lines alone. */
  mayMatch?(text: string, options: Options): boolean
  /** Narrows the files that show whether the code follows it. */
  compares?(path: string, options: Options): boolean
  /** What it finds must not be repeated, so no finding on that line shows its text. */
  readonly hidesText?: true
  /** Loads what the rule needs for this file, before it runs. */
  prepare?(file: SourceFile, options: Options): Promise<void>
  /** It reads this part of `written`. */
  readonly judges?: keyof Written
  /** Each setting bans or demands something more, so one from the config adds to those from the documents. */
  readonly addsUp?: true
  /** Its names in ESLint, oxlint, Biome and Deno. A comment that switches one of them off excuses this rule too. */
  readonly twins?: ReadonlyArray<string>
  /** `syntax` is right without seeing a template, so it also gets the scripts of Vue, Svelte and Astro files. */
  readonly inComponents?: true
  /** `isGenerated` looks for a notice in each changed file only if a rule asks for that. */
  readonly readsNotices?: true
  /** Selects the other files whose text the rule needs from `repository` and `base`. */
  readonly reads?: (path: string) => boolean
  /** Checks a TypeScript or JavaScript file. The engine drops the findings that the base had too. */
  syntax?(context: SyntaxContext<Options>): Visitor | undefined
  /** Checks a file's text or comments. The engine drops the findings that the base had too. */
  text?(context: FileContext<Options>): void
  /** Checks the change as a whole, and decides for itself what is new. */
  change?(context: ChangeContext<Options>): void
}

export const defineRule = <Options = unknown>(rule: Rule<Options>): Rule => rule

export const spanOf = (at: Span | TSESTree.Node): Span =>
  "range" in at ? { start: at.range[0], end: at.range[1] } : at

export const replace = (at: Span | TSESTree.Node, text: string): Edit => {
  const { end, start } = spanOf(at)
  return { start, end, text }
}
