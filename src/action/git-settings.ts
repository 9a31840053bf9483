/** Environment variables that add settings to git's config, after any that the job has set in the same way. */
export const gitSettingsEnv = (settings: ReadonlyArray<readonly [string, string]>): Record<string, string> => {
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0
  return Object.fromEntries([
    ["GIT_CONFIG_COUNT", String(first + settings.length)],
    ...settings.flatMap(([key, value], index) => [
      [`GIT_CONFIG_KEY_${first + index}`, key],
      [`GIT_CONFIG_VALUE_${first + index}`, value]
    ])
  ])
}
