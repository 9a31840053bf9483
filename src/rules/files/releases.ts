import type { ChangedFile } from "../../domain/change.ts"
import { nameOf } from "../../domain/paths.ts"

const manifest =
  /^(?:package\.json|pnpm-workspace\.yaml|deno\.jsonc?|jsr\.json|Cargo\.toml|pyproject\.toml|composer\.json|go\.mod|Gemfile)$/
const versionLine = /^\s{0,8}"?version"? ?[:=] ?"\d/
const changeset = /(?:^|\/)\.changeset\/[^/]+\.md$/

export const isPackageManifest = (path: string): boolean => manifest.test(nameOf(path))

export const isChangelog = (path: string): boolean => /^change(?:log|s)(?:\.\w+)?$/i.test(nameOf(path))

const raisesVersion = ({ hunks, path }: ChangedFile): boolean =>
  isPackageManifest(path) &&
  hunks.some(({ added, removed }) => {
    const [before, after] = [removed, added].map((lines) => lines.find((line) => versionLine.test(line))?.trim())
    return before !== undefined && after !== undefined && before !== after
  })

export const isRelease = (files: ReadonlyArray<ChangedFile>): boolean => files.some(raisesVersion)

/** A release that turns the waiting changesets into a changelog, and so adds none. */
export const spendsChangesets = (files: ReadonlyArray<ChangedFile>): boolean =>
  isRelease(files) && files.some(({ path, status }) => status === "deleted" && changeset.test(path))
