import { joinPath } from "../../domain/paths.ts"
import { type Unenforced, weakerOf } from "../../domain/policy.ts"
import type { Rule } from "../../rules/rule.ts"
import type { Grounds } from "../grounding/grounds.ts"
import { intersect } from "../grounding/places.ts"
import { filledRules } from "../readers/fill-rules.ts"
import { isInstruction, otherInstructions } from "./instructions.ts"
import type { Document } from "./load-documents.ts"
import { type Passage, passagesOf, quoteWithLead } from "./passages.ts"
import { statedInExamples } from "./read-examples.ts"
import { statedInProse } from "./match-wordings.ts"
import { isAboutAnotherLanguage } from "./sections.ts"
import type { Claim } from "./settle.ts"
import type { Statement } from "./statement.ts"

const mainLanguage = /^(?:src\/)?(?:\*\*\/)?\*\.(?:\{[\w,]*\b)?(?:ts|js|py|go|rs|java|kt|rb|php|cs|swift)\b/

const underFolder = (folder: string, glob: string): string => {
  const path = glob.replace(/^\.?\//, "")
  if (folder === "" || path.startsWith(`${folder}/`)) return path
  return joinPath(folder, path.includes("/") ? path : `**/${path}`)
}

const claimOf = ({ folder, globs, path }: Document, statement: Statement): Claim => {
  const { affirms, except, files, force, id, options, passage, quote, wording } = statement
  const binding = wording.beyondCode && globs.some((glob) => mainLanguage.test(glob)) ? [] : globs
  const included = binding.filter((glob) => !glob.startsWith("!")).map((glob) => underFolder(folder, glob))
  const excluded = binding.filter((glob) => glob.startsWith("!")).map((glob) => underFolder(folder, glob.slice(1)))
  return {
    id,
    severity: weakerOf(force, "advice") === force ? "warning" : "error",
    force,
    options,
    files: intersect(included.length > 0 || folder === "" ? included : [`${folder}/**`], files),
    except: [...excluded, ...except],
    source: { path, line: passage.line, text: quote },
    folder,
    affirms,
    implied: wording.implied ?? force === "description"
  }
}

const unenforcedIn = (path: string, passage: Passage, statements: ReadonlyArray<Statement>): Array<Unenforced> => {
  const heading = passage.above.findLast(({ kind }) => kind === "heading")?.quote
  const sentence = { path, line: passage.line, text: quoteWithLead(passage), heading }
  const vague = statements.find(({ unplaced }) => unplaced)
  if (vague) return [{ ...sentence, reason: `${vague.id} cannot be confined to “${vague.unplaced}”.` }]
  if (statements.length === 0) return isInstruction(passage) ? [sentence] : []
  const enforced = statements.map(({ at }) => at)
  return otherInstructions(passage, enforced).map((text) => ({ ...sentence, text }))
}

/** What one document states, and the instructions in it that state no rule. */
export const readDocument = (
  document: Document,
  allRules: ReadonlyArray<Rule>,
  grounds: Grounds
): { readonly claims: Array<Claim>; readonly unenforced: Array<Unenforced> } => {
  const passages = passagesOf(document.blocks)
  const heard = passages.filter(({ silenced }) => !silenced)
  // In a guide that names only Python, "snake_case for functions" is not about the odd script beside it.
  const isForeign = isAboutAnotherLanguage(passages.map(({ plain }) => plain).join("\n"), 3)
  const rules = allRules.filter((rule) => !isForeign || !rule.syntax || rule.text)
  const worded = [...statedInProse(rules, passages, grounds), ...statedInExamples(rules, heard, grounds)]
  const forScripts = new Set(rules.filter(({ syntax, text }) => syntax && !text).map(({ id }) => id))
  // A rule that can read no file of its scope would count as enforced, and check nothing.
  const checksNothing = ({ affirms, files, id }: Statement): boolean =>
    affirms && files.length > 0 && forScripts.has(id) && grounds.lacksScripts(files)
  const firm = worded.filter(({ wording }) => !wording.hint)
  const readsNoFile = ({ id }: Statement): boolean => {
    const appliesTo = allRules.find((rule) => rule.id === id)?.appliesTo
    return appliesTo !== undefined && !grounds.hasProgram(appliesTo)
  }
  const statements = [
    ...worded.filter((one) => !one.wording.hint || !readsNoFile(one)),
    ...filledRules(passages, firm, grounds)
  ]
    .map((one) => (checksNothing(one) ? { ...one, unplaced: one.files.join(", ") } : one))
    .sort((a, b) => a.passage.line - b.passage.line)
  const affirmed = new Map(passages.map((passage): [Passage, Array<Statement>] => [passage, []]))
  for (const statement of statements) if (statement.affirms) affirmed.get(statement.passage)?.push(statement)
  return {
    claims: statements.filter(({ unplaced }) => !unplaced).map((statement) => claimOf(document, statement)),
    unenforced: [...affirmed].flatMap(([passage, own]) => unenforcedIn(document.path, passage, own))
  }
}
