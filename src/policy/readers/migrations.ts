import { phrase } from "../../rules/wording.ts"
import { directiveAt } from "../directives/parse.ts"
import type { Filled, Reader } from "./reader.ts"

const editing = phrase`(edit|modify|change|rewrite|alter)(ing)?( or \w+)? (\w+ ){0,5}migrations?`
const isOld = phrase`applied|existing|merged|shipped|old|past|released|committed|deployed`
const needsMigration = phrase`
  schema changes? (\w+ ){0,2}(needs?|requires?|with) (\w+ ){0,2}migrations?
  (after|when(ever)?) (\w+ ){1,3}schema,? (always )?(create|generate|add) (\w+ ){0,2}migration
  (create|generate|add) (\w+ ){0,3}migrations?(?=.*\bschema\b)
`

const migrationFile = /^(.*?(?:^|\/)(?:migrations?|drizzle|versions))\/(?:[^/]+\/)?[^/]+\.(?:sql|py|[jt]s)$/
const schemaFile = /\.prisma$|(?:^|\/)(?:db|database)\/(?:src\/)?schema(?:\.ts|\/[^/]+\.ts)$/

/** "Never edit an applied migration" and "a schema change needs a migration", with the files that the tree shows. */
export const readMigrations: Reader = (passage, { pathsMatching }) => {
  const { masked } = passage
  if (!/migration/i.test(masked)) return []
  const edit = isOld.test(masked) ? editing.exec(masked) : null
  const match = edit ?? needsMigration.exec(masked)
  const directive = match && directiveAt(passage, match.index)
  if (!match || !directive || (directive.polarity === "against") !== (edit !== null)) return []
  const folders = [...new Set(pathsMatching(migrationFile).map((path) => migrationFile.exec(path)?.[1]))]
  const common = {
    directive,
    at: { start: match.index, end: match.index + match[0].length },
    limit: "advice",
    files: [],
    namesItsFiles: true
  } as const
  const schemas = pathsMatching(schemaFile)
  if (folders.length === 0 || (!edit && schemas.length === 0)) return []
  const paths = folders.flatMap((folder) => [`${folder}/**/*.sql`, `${folder}/*[0-9]*.{py,ts,js}`])
  const filled: Filled = edit
    ? { ...common, id: "protected-files", options: { paths, generated: false } }
    : { ...common, id: "requires-change", options: { when: schemas, then: folders.map((folder) => `${folder}/**`) } }
  return [filled]
}
