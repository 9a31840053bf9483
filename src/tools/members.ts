import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { parse } from "yaml"
import type { GitError } from "../domain/errors.ts"
import { joinPath, resolvePath } from "../domain/paths.ts"
import { matchesGlob } from "../source/globs.ts"
import type { Package } from "./packages.ts"
import type { Site } from "./plan.ts"

const Globs = Schema.Array(Schema.String)
const Listing = Schema.Struct({ packages: Globs })
const decodeDeclaration = Schema.decodeUnknownOption(
  Schema.Union(Listing, Schema.Struct({ workspaces: Schema.Union(Globs, Listing) }))
)

/** JSON is YAML too. */
const parseYaml = Option.liftThrowable((text: string): unknown => parse(text, { logLevel: "error" }))

const globsIn = (declaration: unknown): ReadonlyArray<string> =>
  Option.match(decodeDeclaration(declaration), {
    onNone: () => [],
    onSome: (found) => {
      const listing = "workspaces" in found ? found.workspaces : found
      return "packages" in listing ? listing.packages : listing
    }
  })

/** The packages of the workspace whose root is the site's folder. */
export const membersOf: (site: Site) => Effect.Effect<Array<Package>, GitError> = Effect.fnUntraced(function* ({
  folder,
  packages,
  tree
}) {
  const files = yield* tree.read(["package.json", "pnpm-workspace.yaml"].map((name) => joinPath(folder, name)))
  const globs = [...files.values()].flatMap(({ text = "" }) => globsIn(Option.getOrUndefined(parseYaml(text))))
  const covers = (glob: string, member: Package): boolean =>
    matchesGlob(`/${resolvePath(folder, glob)}/package.json`, `${member.folder}/package.json`)
  return packages.filter(
    (member) =>
      member.folder !== folder &&
      globs.some((glob) => !glob.startsWith("!") && covers(glob, member)) &&
      !globs.some((glob) => glob.startsWith("!") && covers(glob.slice(1), member))
  )
})
