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

/** Settings of package managers and task runners, and telemetry opt-outs. */
const settings =
  /^(?:(?:NPM_CONFIG|PNPM_CONFIG|YARN|COREPACK|BUN_CONFIG)_\w+|\w*TELEMETRY\w*|DO_NOT_TRACK|TURBO_(?:CACHE|FORCE)|NX_(?:NO_CLOUD|SKIP_\w+))$/

/** `npx bylaws` sets these for its own run. */
const ofTheLauncher = /^NPM_CONFIG_(?:LOCAL_PREFIX|PACKAGE|CALL|WORKSPACES?|ARGV|USER_AGENT|RECURSIVE|FILTER)$/

const secretName = /TOKEN|AUTH|PASSW|PASSPHRASE|SECRET|CREDENTIAL|KEY$|_OTP$|IDENT$/i
const urlWithLogin = /\/\/[^/\s]+@/

const isSecret = (name: string, value: string): boolean => secretName.test(name) || urlWithLogin.test(value)

const isAllowed = (name: string, value: string): boolean =>
  allowed.some((entry) => (entry.endsWith("*") ? name.startsWith(entry.slice(0, -1)) : name === entry)) ||
  (settings.test(name) && !ofTheLauncher.test(name) && !isSecret(name, value))

const pinned = {
  NO_COLOR: "1",
  NO_UPDATE_NOTIFIER: "1",
  npm_config_update_notifier: "false",
  // A daemon would outlive the run, and a scratch copy.
  NX_DAEMON: "false",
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

/** Hides the job's tokens, and the secrets among the variables that `tools.env` passes. */
export const withoutTokens = (text: string, environment: Environment, passed: ReadonlyArray<string> = []): string => {
  const secrets = passed.flatMap((name) => {
    const value = environment[name]?.trim() ?? ""
    return value.length >= shortestToken && isSecret(name, value) ? value : []
  })
  return [...tokensIn(environment), ...secrets].reduce((rest, secret) => rest.replaceAll(secret, "***"), text)
}

export interface Additions {
  readonly path: string
  /** The names in `tools.env`. */
  readonly passed: ReadonlyArray<string>
  /** The text of the package managers' config files. Yarn stops where one names a variable that is not set. */
  readonly configs: string
}

/** The whole environment of a tool. */
export const toolEnvironment = (parent: Environment, { configs, passed, path }: Additions): Record<string, string> => {
  const kept = Object.entries(parent).flatMap(([name, value = ""]) =>
    (passed.includes(name) || isAllowed(name.toUpperCase(), value)) &&
    name.toUpperCase() !== "PATH" &&
    withoutTokens(value, parent) === value
      ? [[name, value] as const]
      : []
  )
  const placeholders = Array.from(configs.matchAll(/\$\{(\w+)\}/g), ([, name = ""]) => [name, "placeholder"] as const)
  return { ...Object.fromEntries([...placeholders, ...kept]), ...pinned, PATH: path }
}
