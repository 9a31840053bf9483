/** Libraries that do the same job, so that a team wants one of them. Each line is one job. */
const groups = `
  vitest jest mocha ava jasmine bun:test node:test
  playwright cypress puppeteer
  zod yup joi valibot superstruct arktype io-ts
  dayjs date-fns moment luxon
  zustand redux jotai mobx recoil valtio
  pinia vuex
  react-query swr
  axios got ky superagent node-fetch fetch
  drizzle prisma typeorm sequelize mikro-orm
  pino winston bunyan loglevel
  react-hook-form formik
  tailwindcss styled-components emotion
  lucide-react react-icons heroicons
  express fastify koa hono
  commander yargs cac citty
  es-toolkit lodash ramda underscore remeda
  pytest unittest nose
  httpx requests aiohttp
  pydantic marshmallow attrs
  loguru structlog
  zap logrus zerolog
  testify gomega
  tokio async-std smol
  sqlx diesel sea-orm
`
  .trim()
  .split("\n")
  .map((line) => line.trim().split(" "))

/** Other names in documents, imports and manifests. */
const spellings: Readonly<Record<string, string>> = {
  "day.js": "dayjs",
  "moment.js": "moment",
  tailwind: "tailwindcss",
  "drizzle-orm": "drizzle",
  "lodash-es": "lodash",
  "@reduxjs/toolkit": "redux",
  "react-redux": "redux",
  "@tanstack/react-query": "react-query",
  lucide: "lucide-react",
  async_std: "async-std",
  sea_orm: "sea-orm"
}

const known = new Set(groups.flat())

/** The library of the table that a word, a package or an import's specifier names. */
export const libraryNamed = (written: string): string | undefined => {
  const [first = "", second, ...rest] = written.toLowerCase().split("/")
  const candidates = first.startsWith("@")
    ? [`${first}/${second}`, first.slice(1)]
    : [first.includes(".") && second ? (rest[0] ?? second) : first]
  return candidates
    .map((name) => (Object.hasOwn(spellings, name) ? spellings[name] : name))
    .find((name) => known.has(name ?? ""))
}

/** A team can choose these, but they add no dependency, so they are nobody's rival. */
const builtIn = new Set(["bun:test", "node:test", "fetch"])

/** These are English words too, so they count only as code or with a capital. */
export const isPlainWord = (word: string): boolean =>
  /^(?:got|requests|underscore|express|emotion|moment|commander|nose|zap|attrs|fetch)$/.test(word)

export const rivalsOf = (library: string): Array<string> =>
  groups.find((group) => group.includes(library))?.filter((other) => other !== library && !builtIn.has(other)) ?? []
