type Environment = Readonly<Partial<Record<string, string>>>

const names = (list: string): Array<string> => list.split(" ")

/** What a toolchain needs to find itself. A name that ends in `*` is a prefix. */
const allowed = [
  ...names("PATH HOME USER LOGNAME SHELL TMPDIR TMP TEMP TZ LANG LC_* XDG_* CI LD_LIBRARY_PATH NIX_LD*"),
  ...names("SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC PATHEXT OS USERNAME USERPROFILE HOMEDRIVE HOMEPATH APPDATA"),
  ...names("LOCALAPPDATA PROGRAMDATA PROGRAMFILES* PROCESSOR_ARCHITECTURE NUMBER_OF_PROCESSORS"),
  ...names("HTTP_PROXY HTTPS_PROXY NO_PROXY SSL_CERT_FILE SSL_CERT_DIR NODE_EXTRA_CA_CERTS"),
  ...names("NODE_ENV NODE_OPTIONS NODE_PATH NPM_CONFIG_REGISTRY ESLINT_USE_FLAT_CONFIG"),
  ...names("COREPACK_HOME PNPM_HOME BUN_INSTALL NVM_DIR VOLTA_HOME ASDF_DIR ASDF_DATA_DIR MISE_DATA_DIR DENO_DIR"),
  ...names("VIRTUAL_ENV PYTHONPATH PYENV_ROOT GOPATH GOROOT GOCACHE GOFLAGS CARGO_HOME RUSTUP_HOME JAVA_HOME")
]

const isAllowed = (name: string): boolean =>
  allowed.some((entry) => (entry.endsWith("*") ? name.startsWith(entry.slice(0, -1)) : name === entry))

const pinned = {
  NO_COLOR: "1",
  NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
  // Left alone, Corepack adds a field to package.json, and pnpm installs before it runs a script.
  COREPACK_ENABLE_AUTO_PIN: "0",
  COREPACK_ENABLE_DOWNLOAD_PROMPT: "0",
  pnpm_config_verify_deps_before_run: "false"
}

const shortestToken = 8

/** Each token as given, and as a checkout keeps it in the git config. */
const tokensIn = (environment: Environment): Array<string> =>
  ["INPUT_GITHUB-TOKEN", "GITHUB_TOKEN", "GH_TOKEN", "ACTIONS_RUNTIME_TOKEN"]
    .map((name) => environment[name]?.trim() ?? "")
    .filter((token) => token.length >= shortestToken)
    .flatMap((token) => [token, Buffer.from(`x-access-token:${token}`).toString("base64")])

export const withoutTokens = (text: string, environment: Environment): string =>
  tokensIn(environment).reduce((rest, token) => rest.replaceAll(token, "***"), text)

/** The whole environment of a tool, whose `PATH` is given. */
export const toolEnvironment = (parent: Environment, path: string): Record<string, string> => {
  const kept = Object.entries(parent).flatMap(([name, value = ""]) =>
    isAllowed(name.toUpperCase()) && name.toUpperCase() !== "PATH" && withoutTokens(value, parent) === value
      ? [[name, value] as const]
      : []
  )
  return { ...Object.fromEntries(kept), ...pinned, PATH: path }
}
