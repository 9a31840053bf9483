const mebibyte = 1024 * 1024

/** Each limit is stated in docs/cli.md. */
export const limits = {
  fileBytes: 2 * mebibyte,
  configBytes: mebibyte / 4,
  toolOutputBytes: 64 * mebibyte,
  syntaxDepth: 1000,
  patternSeconds: 5
} as const

export const describeBytes = (bytes: number): string =>
  bytes >= mebibyte ? `${Number((bytes / mebibyte).toFixed(1))} MiB` : `${Math.ceil(bytes / 1024)} KiB`
