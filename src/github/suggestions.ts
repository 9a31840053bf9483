/** The text of the suggestion that ends a comment of ours. Fences are followed from the top, since quoted text may hold one. */
export const suggestionIn = (body: string): string | undefined => {
  const lines = body.trimEnd().split(/\r?\n/)
  let open: { readonly ticks: string; readonly language: string; readonly index: number } | undefined
  for (const [index, line] of lines.entries()) {
    if (!open) {
      const [, ticks, language = ""] = /^(`{3,})(\w*)$/.exec(line) ?? []
      open = ticks ? { ticks, language, index } : undefined
    } else if (line === open.ticks) {
      if (index === lines.length - 1 && open.language === "suggestion")
        return lines.slice(open.index + 1, -1).join("\n")
      open = undefined
    }
  }
  return undefined
}
