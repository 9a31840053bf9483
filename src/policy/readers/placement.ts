import { type FileKindName, fileKinds } from "../../rules/general/file-kinds.ts"
import { codeIn, wordsIn } from "../../text/prose.ts"
import { directiveAt } from "../directives/parse.ts"
import type { Filled, Reader } from "./reader.ts"

const list = String.raw`¤+(?:(?:,? or |, | \/ )¤+)*`
const start = String.raw`(?<=^\W*|[:;,.] )(?:(?:all|new|put|place|keep|create|add|name) )*`
const placed = "(?: files)?:?(?: (?:should|must|always|are|be|go(?:es)?|lives?|belongs?|placed|located|stored|kept))*"

const patterns = Object.entries(fileKinds).map(([kind, { noun }]) => ({
  kind: kind as FileKindName,
  folder: new RegExp(String.raw`${start}(?:${noun})${placed} (?:in|under)(?: the)? (${list})`, "di"),
  name: new RegExp(
    String.raw`${start}(?:${noun})(?: files)?(?::| (?:are |must be |should be )?named| use| end (?:in|with))(?: the)? (${list})|(?<=\buse )(${list}) for (?:${noun})\b`,
    "di"
  )
}))

/** `use-*.ts`, `use<Name>.ts` and `.spec.ts` as globs. A name without a gap is an example, and no template. */
const templateOf = (written: string): string | undefined => {
  const glob = written.replace(/<[^<>]+>|\{[^{},]+\}|\[[^[\]]+\]/g, "*").replace(/^\./, "*.")
  return /^[\w.*-]*\*[\w.*-]*\.[jt]sx?$/.test(glob) ? glob.replace(/\.([jt]s)x?$/, ".$1*") : undefined
}

/** "Components go in `src/components/`" and "Hooks: `use-*.ts`". Where tests go has a rule of its own. */
export const readPlacement: Reader = (passage, grounds) =>
  passage.code.length === 0
    ? []
    : patterns.flatMap(({ folder, kind, name }): Array<Filled> => {
        const inFolder = kind === "tests" ? null : folder.exec(passage.masked)
        const match = inFolder ?? name.exec(passage.masked)
        const [from = 0, to = 0] = match?.indices?.[1] ?? match?.indices?.[2] ?? []
        const paths = codeIn(wordsIn(passage, { start: from, end: to })).map(inFolder ? grounds.folderAt : templateOf)
        const directive = match && directiveAt(passage, from)
        if (
          !match ||
          !directive ||
          directive.polarity === "against" ||
          directive.polarity === "unclear" ||
          !paths.every(Boolean)
        )
          return []
        const options = { kind, paths: kind === "tests" ? [...paths, "*.*.{test,spec}.*"] : paths }
        return [
          { id: "file-placement", options, directive, at: { start: match.index, end: to }, limit: "advice", files: [] }
        ]
      })
