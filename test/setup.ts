import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"

/** Gives the run one temporary folder, and removes it with all that the tests left there. */
export const setup = () => {
  const folder = mkdtempSync(join(tmpdir(), "bylaws-"))
  Object.assign(process.env, { TMPDIR: folder, TMP: folder, TEMP: folder })
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
}
