import type * as Effect from "effect/Effect"
import type { Change, ObjectId } from "../domain/change.ts"
import type { ToolSettings } from "../domain/policy.ts"
import type { Workspace } from "../git/layer.ts"
import type { Tree } from "../git/tree.ts"
import type { Base, Doubt } from "./baseline/baseline.ts"
import type { Checkout, Source } from "./checkout.ts"
import type { Package } from "./packages.ts"

export interface ToolsJob {
  readonly settings: ToolSettings
  readonly source: Source
  /** Repository paths of the folders to run in; the root is the empty string. */
  readonly directories: ReadonlyArray<string>
  /** What the findings' positions refer to. The checkout may differ from it. */
  readonly head: ObjectId
  readonly tree: Tree
  /** Absent in an audit. */
  readonly change: Change | undefined
  /** False for an ignored file, and for one outside an audit's paths. */
  readonly wants: (path: string) => boolean
}

/** What the checks of one job share. */
export interface Context extends ToolsJob {
  readonly checkout: Checkout
  readonly packages: ReadonlyArray<Package>
  /** Copied on first use. Absent in an audit, and with `tools.baseline: false`. */
  readonly base: Effect.Effect<Base, Doubt, Workspace> | undefined
}
