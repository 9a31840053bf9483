import * as Schema from "effect/Schema"
import { nameOf } from "../../domain/paths.ts"
import type { SourceFile } from "../../source/source-file.ts"

export const replacementOption: Schema.optional<typeof Schema.String> = Schema.optional(
  Schema.String.annotations({ description: "What to use instead. The file that defines it may use what is banned." })
)

export const adviceFor = (replacement: string | undefined): string =>
  replacement === undefined ? "Use what the repository allows instead." : `Use \`${replacement}\` instead.`

/** Whether the file declares the replacement, or is named after it. */
export const definesReplacement = ({ path, text }: SourceFile, replacement: string | undefined): boolean =>
  (replacement?.replace(/\(.*/, "").match(/\w{3,}/g) ?? []).some(
    (name) =>
      nameOf(path)
        .replace(/\..*|[-_]/g, "")
        .toLowerCase() === name.replaceAll("_", "").toLowerCase() ||
      new RegExp(
        `^(?:export |pub |default |async )*(?:function|const|class|def|func|fn|macro_rules!) ${name}\\b`,
        "m"
      ).test(text)
  )
