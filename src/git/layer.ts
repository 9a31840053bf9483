import type * as CommandExecutor from "@effect/platform/CommandExecutor"
import type * as FileSystem from "@effect/platform/FileSystem"
import type * as Path from "@effect/platform/Path"
import * as Layer from "effect/Layer"
import type { GitError } from "../domain/errors.ts"
import { Blobs } from "./blobs.ts"
import { Git, type RepositoryOptions } from "./git.ts"

export type Platform = CommandExecutor.CommandExecutor | FileSystem.FileSystem | Path.Path

/** All that a review needs from the outside. */
export type Workspace = Git | Blobs | Platform

export const repositoryAt = (
  directory: string,
  options?: RepositoryOptions
): Layer.Layer<Git | Blobs, GitError, Platform> => Layer.provideMerge(Blobs.Default, Git.Default(directory, options))
