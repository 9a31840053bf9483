const entries = { action: () => import("./action.ts"), cli: () => import("./cli.ts") }

/**
 * The bundle's one entry, so that the action and the CLI share their chunks. Left to itself, Node would answer a
 * crash by printing the whole minified line.
 */
export const start = async (name: keyof typeof entries): Promise<void> => {
  process.on("uncaughtException", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which changes no verdict.
    if (error.code === "EPIPE") return
    process.stderr.write(
      `bylaws: Stopped on a fault of its own, which is worth reporting: ${String(error).slice(0, 500)}\n`
    )
    process.exit(2)
  })
  await entries[name]()
}
