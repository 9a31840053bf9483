import { isTestPath, nameOf } from "../../domain/paths.ts"
import { isAuxiliary, isFrameworkFile } from "../typescript/file-roles.ts"

const isOwnCode = (path: string): boolean => !isTestPath(path) && !isAuxiliary(path) && !isFrameworkFile(path)

interface FileKind {
  /** What a document calls such files. */
  readonly noun: string
  readonly mayBe: (path: string) => boolean
  /** What the text of one holds, where the path cannot tell. */
  readonly holds?: RegExp
}

export const fileKinds = {
  components: {
    noun: "(?:(?:react|vue|svelte|ui) )?components?|svelte|vue",
    mayBe: (path) =>
      /\.(?:[jt]sx|vue|svelte)$/.test(path) && isOwnCode(path) && !/^(?:app|main|index|root)\./i.test(nameOf(path)),
    holds: /^export (?:default )?(?:async )?(?:function|const|class) [A-Z][a-z]|^<\w/m
  },
  hooks: {
    noun: "(?:(?:custom|react) )?hooks|composables",
    mayBe: (path) => /\.[jt]s$/.test(path) && !isTestPath(path) && !isAuxiliary(path),
    holds: /^export (?:default )?(?:function|const) use[A-Z]/m
  },
  migrations: {
    noun: "(?:(?:database|db|sql) )?migrations?",
    mayBe: (path) => /^(?:\d{3,}|V\d+)[-_].*\.sql$/.test(nameOf(path)) && !isTestPath(path)
  },
  tests: {
    noun: "(?:unit )?tests?",
    mayBe: (path) => /\.(?:test|spec)\.[cm]?[jt]sx?$/.test(path) && !/e2e|playwright|cypress|integration/i.test(path)
  },
  stories: { noun: "stories", mayBe: (path) => /\.stor(?:y|ies)\.\w+$/.test(path) }
} as const satisfies Record<string, FileKind>

export type FileKindName = keyof typeof fileKinds

export const isOfKind = (name: FileKindName, path: string, text: string): boolean => {
  const { holds, mayBe }: FileKind = fileKinds[name]
  return mayBe(path) && (holds?.test(text) ?? true)
}
