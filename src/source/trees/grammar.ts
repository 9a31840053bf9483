import { extensionOf } from "../../domain/paths.ts"
import { componentScriptOf } from "../component-script.ts"
import { isComponent, languageOf } from "../language.ts"

export const grammars = ["typescript", "tsx", "python", "go", "rust"] as const
export type Grammar = (typeof grammars)[number]

/** JavaScript is read as TSX, so that one pattern has the same kinds of node in both languages. */
const ofScript = (extension: string): Grammar => (/^[cm]?ts$/.test(extension) ? "typescript" : "tsx")

/** Undefined for a language that has no patterns. */
export const grammarOf = (path: string, text = ""): Grammar | undefined => {
  const language = languageOf(path)
  if (isComponent(language)) return ofScript(componentScriptOf(text, language).extension)
  if (language === "typescript" || language === "javascript") return ofScript(extensionOf(path))
  return grammars.find((grammar) => grammar === language)
}
