import { resolvePath } from "../../domain/paths.ts"
import type { Package } from "../packages.ts"
import { delegationOf } from "./delegation.ts"
import { type Call, callOf } from "./programs.ts"
import { quote, splitCommands } from "./shell-words.ts"

/** All that a command would run, through nested scripts, their pre and post scripts, and workspace packages. */
export interface Trace {
  /** The programs that do the work, in order. */
  readonly calls: ReadonlyArray<Call>
  /** The package managers and task runners on the way to them. */
  readonly runners: ReadonlyArray<Call>
  /** True when each call starts only once the one before it has passed. */
  readonly inTurn: boolean
}

const deepest = 16

export const traceCommand = (command: string, directory: string, packages: ReadonlyArray<Package>): Trace => {
  const calls: Array<Call> = []
  const runners: Array<Call> = []
  const seen = new Set<string>()
  const running = new Set<string>()
  let inTurn = true

  const follow = (text: string, start: string, depth: number): void => {
    if (depth > deepest || seen.has(`${start}\0${text}`)) return
    seen.add(`${start}\0${text}`)
    let folder = start
    const outerFolders: Array<string> = []
    for (const { then, words } of splitCommands(text)) {
      const call = callOf(words, folder)
      const delegation = call && delegationOf(call, packages)
      if (call?.program === "cd") folder = resolvePath(folder, call.args[0] ?? "") ?? folder
      else if (call) (delegation ? runners : calls).push(call)
      if (delegation) {
        const { args, commands, scripts } = delegation
        inTurn &&= scripts.length + commands.length === 1
        for (const next of commands) follow(next.text, next.folder, depth + 1)
        for (const { name, owner } of scripts) {
          // A script that calls itself has longer arguments each time, so `seen` would never stop it.
          const key = `${owner.folder}\0${name}`
          const request = ["", key, ...args].join("\0")
          if (running.has(key) || seen.has(request)) continue
          seen.add(request)
          running.add(key)
          const main = [owner.scripts.get(name), ...args.map(quote)].join(" ")
          for (const script of [owner.scripts.get(`pre${name}`), main, owner.scripts.get(`post${name}`)])
            if (script !== undefined) follow(script, owner.folder, depth + 1)
          running.delete(key)
        }
      }
      if (then === "(") outerFolders.push(folder)
      if (then === ")") folder = outerFolders.pop() ?? folder
      inTurn &&= ["", "&&", "(", ")"].includes(then)
    }
  }

  follow(command, directory, 0)
  return { calls, runners, inTurn }
}
