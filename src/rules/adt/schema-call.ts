import type { TSESTree } from "@typescript-eslint/types"
import type { Script } from "../../source/script/script.ts"
import { apiOf } from "../effect/effect-api.ts"

/** The function of Effect's `Schema` that a call calls. A repository may pass that module on as its own `S` or `Schema`. */
export const schemaFunctionOf = (script: Script, { callee }: TSESTree.CallExpression): string | undefined => {
  if (callee.type === "CallExpression") return schemaFunctionOf(script, callee)
  const [module, name] = (apiOf(script, callee)?.split(".") ?? script.importOf(callee)?.path ?? []).slice(-2)
  return module === "Schema" || module === "S" ? name : undefined
}
