import { joinPath } from "../../domain/paths.ts"
import type { Unenforced } from "../../domain/policy.ts"
import type { Rule } from "../../rules/rule.ts"
import { isInstruction, otherProhibitions } from "./instructions.ts"
import type { Document } from "./load-documents.ts"
import { passagesOf } from "./passages.ts"
import { intersect, type ToGlob } from "./scope.ts"
import type { Claim } from "./settle.ts"
import { type Statement, statementsOf } from "./statements.ts"

const mainLanguage = /^(?:src\/)?(?:\*\*\/)?\*\.(?:\{[\w,]*\b)?(?:ts|js|py|go|rs|java|kt|rb|php|cs|swift)\b/

const underFolder = (folder: string, glob: string): string => {
  const path = glob.replace(/^\.?\//, "")
  if (folder === "" || path.startsWith(`${folder}/`)) return path
  return joinPath(folder, path.includes("/") ? path : `**/${path}`)
}

const claimOf = ({ folder, globs, path }: Document, statement: Statement): Claim => {
  const { affirms, except, files, id, options, passage, quote, severity, wording } = statement
  const binding = wording.beyondCode && globs.some((glob) => mainLanguage.test(glob)) ? [] : globs
  const included = binding.filter((glob) => !glob.startsWith("!")).map((glob) => underFolder(folder, glob))
  const excluded = binding.filter((glob) => glob.startsWith("!")).map((glob) => underFolder(folder, glob.slice(1)))
  return {
    id,
    severity,
    options,
    files: intersect(included.length > 0 || folder === "" ? included : [`${folder}/**`], files),
    except: [...excluded, ...except],
    source: { path, line: passage.line, text: quote },
    folder,
    affirms,
    implied: wording.implied ?? false
  }
}

/** What one document states, and the instructions in it that state no rule. */
export const readDocument = (
  document: Document,
  rules: ReadonlyArray<Rule>,
  glob: ToGlob
): { readonly claims: Array<Claim>; readonly unenforced: Array<Unenforced> } => {
  const passages = passagesOf(document.blocks)
  const statements = statementsOf(rules, passages, glob)
  const byQuote = new Map<string, Array<Statement>>()
  const keyOf = ({ line, quote }: Statement["passage"]): string => `${line} ${quote}`
  for (const statement of statements.filter(({ affirms }) => affirms)) {
    byQuote.set(keyOf(statement.passage), [...(byQuote.get(keyOf(statement.passage)) ?? []), statement])
  }
  const unenforced = passages.flatMap((passage): Array<Unenforced> => {
    if (passage.kind === "code") return []
    const { lead, line, quote } = passage
    const sentence = {
      path: document.path,
      line,
      text: lead?.text ? `${lead.text.replace(/:$/, "")}: ${quote}` : quote
    }
    const own = byQuote.get(keyOf(passage)) ?? []
    const vague = own.find(({ unplaced }) => unplaced)
    if (vague)
      return [{ ...sentence, reason: `no path says where “${vague.unplaced}” is, so ${vague.id} is not applied.` }]
    if (own.length === 0) return isInstruction(passage) ? [sentence] : []
    const rest = otherProhibitions(
      passage,
      own.map(({ at }) => at)
    )
    return rest.map((text) => ({ ...sentence, text }))
  })
  // Something allowed in one unnamed place neither states a rule nor contradicts one.
  const placed = statements.filter(({ unplaced }) => !unplaced)
  return { claims: placed.map((statement) => claimOf(document, statement)), unenforced }
}
