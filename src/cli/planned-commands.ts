import * as Effect from "effect/Effect"
import type { CommandListing } from "../domain/commands.ts"
import type { GitError } from "../domain/errors.ts"
import type { Policy } from "../domain/policy.ts"
import type { Workspace } from "../git/layer.ts"
import type { Tree } from "../git/tree.ts"
import type { LoadedPolicy } from "../policy/load-policy.ts"
import { readRequiredCommands } from "../policy/required-commands.ts"
import { listCommands } from "../tools/list-commands.ts"

export const commandsOf = (tree: Tree, loaded: LoadedPolicy): Effect.Effect<CommandListing, GitError, Workspace> =>
  Effect.flatMap(readRequiredCommands(tree, loaded), (required) => listCommands(tree, loaded.policy.tools, required))

/** A sentence that a command enforces is not among the unenforced. */
export const withCommands = (policy: Policy, { planned }: CommandListing): Policy => ({
  ...policy,
  unenforced: policy.unenforced.filter(({ line, path, text }) =>
    planned.every(({ source }) => source?.path !== path || source.line !== line || source.text !== text)
  )
})
