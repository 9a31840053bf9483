import type { TSESTree } from "@typescript-eslint/types"
import { curriedArgumentsOf } from "../../source/script/expressions.ts"
import type { Script } from "../../source/script/script.ts"
import type { Visitor } from "../rule.ts"
import { isTopLevel } from "./definitions.ts"
import { calledApiOf } from "./effect-api.ts"

export const serviceStyles = [
  "Effect.Service",
  "Context.Tag",
  "Effect.Tag",
  "Context.Service",
  "ServiceMap.Service"
] as const

const definers = new Set<string>([...serviceStyles, "Context.GenericTag"])

export interface Service {
  readonly id: TSESTree.Identifier
  readonly api: string
  readonly isClass: boolean
  readonly tag: TSESTree.Node | undefined
}

/** The service that a class or a top-level constant defines. A tag made inside a function cannot be a class. */
export const serviceOf = (script: Script, node: TSESTree.Node): Service | undefined => {
  const isClass = node.type === "ClassDeclaration"
  if (!isClass && !(node.type === "VariableDeclarator" && isTopLevel(node))) return undefined
  const definition = isClass ? node.superClass : node.init
  const api = definition ? calledApiOf(script, definition) : undefined
  if (!definition || api === undefined || !definers.has(api) || node.id?.type !== "Identifier") return undefined
  return { id: node.id, api, isClass, tag: curriedArgumentsOf(definition)[0] }
}

export const onServices = (script: Script, visit: (service: Service) => void): Visitor => {
  const check = (node: TSESTree.Node): void => {
    const service = serviceOf(script, node)
    if (service) visit(service)
  }
  return { ClassDeclaration: check, VariableDeclarator: check }
}

/** A module that is imported as a namespace may call its service just this, and give the real name in the tag. */
export const isPlaceholderName = (name: string): boolean => name === "Service" || name === "Tag"
