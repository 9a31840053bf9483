import { spawnSync } from "node:child_process"
import { cleanEnv } from "../test/repository.ts"

/** Gives the milliseconds that one run took. */
export type Contender = () => number | Promise<number>

const nowhere = "http://127.0.0.1:9"
const env = { ...cleanEnv, GITHUB_API_URL: nowhere, GITHUB_GRAPHQL_URL: nowhere, GITHUB_SERVER_URL: nowhere }

/** A run that crashes is quick, so each must end with the status that its work calls for. */
export const run = (cwd: string, status: number, [command = "", ...args]: ReadonlyArray<string>) => {
  const started = performance.now()
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 1 << 30 })
  const millis = performance.now() - started
  if (result.status !== status)
    throw new Error(
      `${[command, ...args].join(" ")} exited with ${result.status}:\n${result.stdout.slice(-1000)}${result.stderr}`
    )
  return { millis, stdout: result.stdout, stderr: result.stderr }
}

export const timed =
  (...given: Parameters<typeof run>): Contender =>
  () =>
    run(...given).millis

/** One warm-up, then the contenders in turn, so that a slow minute falls on them all. */
export const medians = async <Name extends string>(rounds: number, contenders: Record<Name, Contender>) => {
  const entries = Object.entries<Contender>(contenders).map(([name, contender]) => ({
    name,
    contender,
    times: [] as Array<number>
  }))
  for (let round = 0; round <= rounds; round++) {
    for (const { contender, times } of entries) {
      const millis = await contender()
      if (round > 0) times.push(millis)
    }
  }
  return Object.fromEntries(
    entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[times.length >> 1]])
  ) as Record<Name, number>
}

const printPeak = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))'

export const peakMegabytes = (cwd: string, status: number, [node = "", ...args]: ReadonlyArray<string>) => {
  const peaks = [...run(cwd, status, [node, "--import", printPeak, ...args]).stderr.matchAll(/^peak (\d+)$/gm)]
  return (Math.max(...peaks.map(([, kibibytes]) => Number(kibibytes))) * 1024) / 1e6
}
