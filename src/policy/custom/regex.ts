import type { RE2JS } from "re2js"
import { type Check, compileRegex, type Declared, type Found, reportMatches } from "./matcher.ts"

export const matchesOf = (pattern: RE2JS, text: string, replacement?: string): Array<Found> => {
  const matcher = pattern.matcher(text)
  const found: Array<Found> = []
  while (matcher.find()) {
    const fixed = replacement?.replace(/\$([$&\d])/g, (_, name: string) =>
      name === "$" ? "$" : (matcher.group(Number(name) || 0) ?? "")
    )
    if (matcher.end() > matcher.start()) found.push({ start: matcher.start(), end: matcher.end(), text: fixed })
  }
  return found
}

export const regexCheck = async (declared: Declared, source: string): Promise<Check> => {
  const { replacement } = declared
  const pattern = await compileRegex(source)
  const groups = [...(replacement ?? "").matchAll(/\$(?:\$|(\d))/g)].map(([, group]) => Number(group ?? 0))
  if (groups.some((group) => group > pattern.groupCount()))
    throw new Error("the replacement names a group that it does not have")
  return {
    appliesTo: (path) => !/(?:^|\/)bylaws\.ya?ml$/.test(path),
    text: (context) =>
      reportMatches(declared, context, () =>
        pattern.test(context.file.text) ? matchesOf(pattern, context.file.text, replacement) : []
      )
  }
}
