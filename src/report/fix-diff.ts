import type { Fix } from "../domain/finding.ts"
import { truncate } from "../domain/words.ts"
import { fence } from "./escape.ts"

const signed = (sign: string, text: string | undefined): Array<string> =>
  text ? text.split("\n").map((line) => sign + line) : []

/** For a fix that cannot be a suggestion. */
export const renderFixDiff = ({ replaces, text }: Fix): string =>
  fence(truncate([...signed("-", replaces), ...signed("+", text)].join("\n"), 2000), "diff")
