import { isTemplatePath } from "../../description/nothing-said.ts"
import type { Repository } from "../rule.ts"

/** The text of the pull request templates on both sides of the change. The rule's `reads` must select them. */
export const templatesOf = (head: Repository, base: Repository | undefined): Array<string> =>
  [head, ...(base ? [base] : [])].flatMap((side) =>
    [...side.paths()].filter(isTemplatePath).flatMap((path) => side.file(path)?.text ?? [])
  )
