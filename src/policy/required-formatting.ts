import type { Sentence } from "../domain/finding.ts"

const formatter = /(?:prettier|biome|oxfmt|dprint)\b/.source
const command = `(?:(?:npm|pnpm|yarn|bun)(?: run)? (?:format|fmt|prettier)\\b|(?:npx |bunx |pnpm (?:exec )?)?(?:prettier|oxfmt|dprint|biome format)\\b)`

const orders = new RegExp(
  [
    `(?:^|[,:;] |\\b(?:always|must|and) )run (?:[^.]{1,80}?(?:,| and| then) )?${command}`,
    `(?:^|[,:;] |\\b(?:always|must) )format (?:[\\w-]+ ){0,4}(?:with|using) ${formatter}`,
    `(?:^|[,:;] |\\b(?:always|must) )use ${formatter} (?:for|to) (?:\\w+ ){0,2}format`,
    `\\bmust (?:be formatted (?:with|by|using) ${formatter}|pass ${command})`,
    `${command}[\\w:. -]{0,20} must pass`
  ].join("|"),
  "i"
)

const softened = /\b(?:not|never|don.t|avoid|no need|if|unless|only|optional(?:ly)?|can|may|should|prefer)\b/i

/** A document in a package's folder does not speak for the whole repository. */
const isRepositoryWide = (path: string): boolean => /^(?:[^/]+$|\.|docs\/)/.test(path)

/** Whether an instruction is a plain order to run the formatter. */
export const requiresFormatting = ({ path, text }: Sentence): boolean => {
  const plain = text.slice(0, 500).replace(/[`*]/g, "")
  return isRepositoryWide(path) && orders.test(plain) && !softened.test(plain)
}
