/** Biome's `lint/style/useConst` is `style/useConst`; oxlint's `eslint(eqeqeq)` is `eqeqeq`, and `react(x)` `react/x`. */
export const ruleNameOf = (printed: string): string => {
  const [, plugin, rule] = /^([\w@/-]+)\(([\w/-]+)\)$/.exec(printed) ?? []
  if (plugin === undefined || rule === undefined) return printed === "oxlint" ? "parse" : printed.replace(/^lint\//, "")
  return plugin === "eslint" ? rule : `${plugin.replace(/^eslint-plugin-/, "")}/${rule}`
}

/** Biome puts these on the first line, or on none, wherever the fault is. */
export const isAboutWholeFile = (rule: string): boolean => /^format$|(?:^|\/)organizeImports$/.test(rule)

export const notFormatted = "The file is not formatted. Run the formatter on it."

/** Biome's own message for `format` only introduces a diff. */
export const messageFor = (rule: string, printed: string): string =>
  rule === "format" && printed.endsWith(":") ? notFormatted : printed
