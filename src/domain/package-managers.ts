import * as Schema from "effect/Schema"

export const PackageManager = Schema.Literal("npm", "pnpm", "yarn", "bun")
export type PackageManager = typeof PackageManager.Type

export const isPackageManager = (name: string): name is PackageManager =>
  PackageManager.literals.some((manager) => manager === name)

/** npm's come last: it is the one that gets run by mistake, so its lockfile proves least. */
export const lockfileOwners: ReadonlyMap<string, PackageManager> = new Map([
  ["pnpm-lock.yaml", "pnpm"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
  ["yarn.lock", "yarn"],
  ["package-lock.json", "npm"],
  ["npm-shrinkwrap.json", "npm"]
])

/** A folder's package manager, from the `packageManager` field of its package.json or else from its lockfile. */
export const packageManagerOf = (field: unknown, hasFile: (name: string) => boolean): PackageManager | undefined =>
  PackageManager.literals.find((name) => typeof field === "string" && field.startsWith(`${name}@`)) ??
  [...lockfileOwners].find(([lockfile]) => hasFile(lockfile))?.[1]
