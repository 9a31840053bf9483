// bylaws-disable-file no-node-imports -- @effect/platform's FileSystem makes no junctions, and lists a folder without the types of its entries
import * as fs from "node:fs"
import * as path from "node:path"
import { joinPath, nameOf } from "../../domain/paths.ts"

export interface Bringing {
  readonly checkout: string
  readonly copy: string
  /** Repository paths of what git does not hold. */
  readonly paths: ReadonlyArray<string>
  /** Output that may have been built from other code than the copy's. */
  readonly isStale: (path: string) => boolean
}

export interface Brought {
  /** Output with code in it that the copy lacks. */
  readonly omitted: Array<string>
  /** The installed packages that are not links into the repository. */
  readonly installed: Set<string>
}

/** A cache would answer for the checkout's files, and a report is read by no tool. */
const cache =
  /(?:^|\/)(?:\.(?:git|cache|turbo|nx|eslintcache|parcel-cache|idea|claude|\w+_cache)|__pycache__|coverage|\.next\/(?:cache|server|static)|[^/]*\.(?:tsbuildinfo|log))$/
const installedElsewhere = /(?:^|\/)(?:\.?venv|\.yarn\/(?:cache|unplugged|sdks))$/
const notBuilt = /^\.(?:env|pnp\.|npmrc|dev\.vars|yarn$|husky$)/
const packageStore = /^\.(?:pnpm|bun|deno|store|prisma)$/
const code = /\.(?:[cm]?[jt]sx?|json|vue|svelte|astro|pyi?|go|rs)$/

/** For each ignored folder. One that is larger is left out. */
const most = { files: 20_000, bytes: 256 * 1024 * 1024 }

const isThere = (file: string): boolean => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined

const link = (target: string, file: string): void => fs.symlinkSync(target, file, "junction")

const copyFile = (from: string, to: string): void => fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE)

/** Gives a copy the checkout's installed packages as links, and its other ignored files as copies. */
export const bringIgnored = ({ checkout, copy, isStale, paths }: Bringing): Brought => {
  const brought: Brought = { omitted: [], installed: new Set() }
  const realCheckout = fs.realpathSync(checkout)

  /** A link to a workspace package must lead to the copy's own. Tells whether it does. */
  const relink = (from: string, to: string): boolean => {
    if (!fs.existsSync(from)) return true
    const target = fs.realpathSync(from)
    const inside = path.relative(realCheckout, target)
    const isOwn = !inside.startsWith("..") && !path.isAbsolute(inside) && !inside.includes("node_modules")
    link(isOwn ? path.join(copy, inside) : target, to)
    return isOwn
  }

  /** The folder itself is new, so that what a tool caches in it stays in the copy. */
  const mirror = (from: string, to: string, scope = ""): void => {
    fs.mkdirSync(to, { recursive: true })
    for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
      const { name } = entry
      const [source, target] = [path.join(from, name), path.join(to, name)]
      if (entry.isFile()) copyFile(source, target)
      else if (name === ".bin" || name.startsWith("@")) mirror(source, target, `${name}/`)
      else if (!name.startsWith(".") || packageStore.test(name)) {
        if (entry.isDirectory()) link(source, target)
        if (entry.isDirectory() || !relink(source, target)) brought.installed.add(scope + name)
      }
    }
  }

  /** All within an entry that is to be copied or linked, or as much as shows that it is too large. */
  const contentsOf = (top: string) => {
    const [pending, found] = [[top], new Array<string>()]
    let bytes = 0
    for (const entry of pending) {
      const stat = cache.test(entry) ? undefined : fs.lstatSync(path.join(checkout, entry), { throwIfNoEntry: false })
      if (stat?.isDirectory() && nameOf(entry) !== "node_modules" && !installedElsewhere.test(entry))
        for (const name of fs.readdirSync(path.join(checkout, entry))) pending.push(joinPath(entry, name))
      else if (stat) found.push(entry)
      bytes += stat?.size ?? 0
      if (pending.length > most.files || bytes > most.bytes) return { found, isTooLarge: true }
    }
    return { found, isTooLarge: false }
  }

  const bring = (entry: string): void => {
    const [from, to] = [path.join(checkout, entry), path.join(copy, entry)]
    if (isThere(to) || !fs.existsSync(from)) return
    fs.mkdirSync(path.dirname(to), { recursive: true })
    const stat = fs.lstatSync(from)
    if (nameOf(entry) === "node_modules") mirror(from, to)
    else if (stat.isSymbolicLink()) relink(from, to)
    else if (stat.isDirectory()) link(from, to)
    else if (stat.isFile()) copyFile(from, to)
  }

  for (const top of paths) {
    // A folder of the checkout may be a link in the copy, and nothing may be written through that.
    const parent = path.join(copy, path.dirname(top))
    if (fs.existsSync(parent) && fs.realpathSync(parent) !== parent) continue
    const { found, isTooLarge } = contentsOf(top)
    const isInstalled = (entry: string): boolean => nameOf(entry) === "node_modules" || installedElsewhere.test(entry)
    const isBuilt = !notBuilt.test(nameOf(top)) && found.some((entry) => code.test(entry))
    const isLeftOut = isTooLarge || (isBuilt && isStale(top))
    if (isLeftOut && isBuilt) brought.omitted.push(top)
    for (const entry of isLeftOut ? found.filter(isInstalled) : found) bring(entry)
  }
  return brought
}
