import { type FileKindName, fileKinds } from "../../rules/general/file-kinds.ts"
import { codeIn, wordsIn } from "../../text/prose.ts"
import { directiveAt } from "../directives/parse.ts"
import { isToThePoint } from "../directives/plainness.ts"
import { isCommand } from "../grounding/names.ts"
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
const readStatedPlacement: Reader = (passage, grounds) =>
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
          {
            id: "file-placement",
            options,
            directive,
            at: { start: match.index, end: to },
            limit: "advice",
            files: [],
            namesItsFiles: true
          }
        ]
      })

/** A sentence that writes test files with one of `.test.` and `.spec.` only, as "`cart.spec.ts` tests `cart.ts`" does. */
const readTestSuffix: Reader = (passage) => {
  const [first, ...others] = passage.plain.matchAll(/\.(test|spec)\.[jt]sx?\b/g)
  const directive = first && directiveAt(passage, first.index)
  if (!first || !directive || directive.polarity === "against" || others.some(([, word]) => word !== first[1]))
    return []
  if (
    !isToThePoint(directive, passage) ||
    codeIn(passage).some(isCommand) ||
    !/\b(?:tests?|specs?)\b/i.test(passage.masked + passage.topic)
  )
    return []
  const at = { start: first.index, end: first.index + first[0].length }
  const options = { kind: "tests", paths: [`*.${first[1]}.*`] }
  return [{ id: "file-placement", options, directive, at, limit: "description", files: [], namesItsFiles: true }]
}

export const readPlacement: Reader = (passage, grounds) => {
  const stated = readStatedPlacement(passage, grounds)
  return stated.length > 0 ? stated : readTestSuffix(passage, grounds)
}
