import { type Dialect, readMarkup } from "./comments/markup.ts"

/** A component's script blocks as one script, with all else blanked so that offsets and lines are the file's own. */
export const componentScriptOf = (
  text: string,
  dialect: Dialect
): { readonly code: string; readonly extension: string } => {
  const { scripts } = readMarkup(text, dialect)
  let code = ""
  for (const { end, start } of scripts) {
    const gap = text.slice(code.length, start).replace(/[^\n]/g, " ")
    // The semicolon keeps one block's last statement from running into the next block.
    code += (code === "" ? gap : gap.replace(" ", ";")) + text.slice(start, end)
  }
  return { code, extension: scripts.find(({ extension }) => extension !== "js")?.extension ?? "js" }
}
