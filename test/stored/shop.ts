import { readFileSync } from "node:fs"
import { join } from "node:path"

/**
 * What version 1.0.0 (commit 96c6206) accepted and wrote for the shop below. These files must never be edited or made
 * again: they stand for what users have stored.
 */
export const storedPath = (name: string) => join(import.meta.dirname, "1.0.0", name)

export const stored = (name: string) => readFileSync(storedPath(name), "utf8")

export const shop = {
  ".github/bylaws.yml": stored("config.yml"),
  "docs/style.md": "- Never use enums.\n",
  "typecheck.cjs": `if (require("fs").existsSync("src/broken.ts")) {
  console.log("src/broken.ts(1,1): error TS2304: Cannot find name 'gone'.")
  process.exit(2)
}
`
}

export const change = {
  "src/cart.ts": "export enum Size {\n  Small\n}\nexport const wait = () => sleep(1)\n",
  "src/Wrong_Name.ts": "export const a = 1\n",
  "src/broken.ts": "gone\n",
  "docs/setup.md": "Push it to Github.\n",
  "fixtures/old.ts": "export enum Old {}\n"
}
