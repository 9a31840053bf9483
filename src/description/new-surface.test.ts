import { testFollowUps } from "../../test/follow-ups.ts"

const says = "Sends orders to the warehouse."
const adding = (path: string, before: string, line: string, after = "") => ({
  says,
  files: { [path]: `${before}\n«¦${line}\n»${after}` }
})
const flag = adding("src/cli.ts", "program", '  .option("--quiet", "Print less")')
const option = adding("src/send.ts", "export interface SendOptions {", "  retryLimit?: number", "}\n")
const helper = "export const labelOf = (order) => order.id"

testFollowUps({
  "a commander flag": { ...flag, finds: "the flag `--quiet`", draft: "- Adds the flag `--quiet`." },
  "an argparse flag over several lines": {
    ...adding("shop/cli.py", "parser = make()", 'parser.add_argument(\n    "--quiet",\n)'),
    finds: "`--quiet`"
  },
  "a Go flag": {
    ...adding("main.go", "func main() {", '\tflag.Bool("quiet", false, "Print less")', "}\n"),
    finds: "`--quiet`"
  },
  "a clap flag": {
    ...adding("src/main.rs", "struct Cli {", "    #[arg(long)]\n    dry_run: bool,", "}\n"),
    finds: "`--dry-run`"
  },
  "a variable": {
    ...adding("src/send.ts", "send()", "if (process.env.SHOP_DEBUG) trace()"),
    finds: "the environment variable `SHOP_DEBUG`"
  },
  "a Python variable": {
    ...adding("shop/send.py", "send()", 'region = os.environ.get("SHOP_REGION")'),
    finds: "`SHOP_REGION`"
  },
  "a route": { ...adding("src/app.ts", "start()", 'app.get("/health", check)'), finds: "the route `/health`" },
  "an option": {
    ...adding("src/send.ts", "export interface SendOptions {", "  priority: number", "}\n"),
    finds: "the option `priority`"
  },
  "an option whose words stand far apart": {
    ...option,
    says: "Retries each order that the warehouse refuses. The size limit stays.",
    finds: "`retryLimit`"
  },
  "a schema's option": {
    ...adding("src/config.ts", "const configSchema = z.object({", "  priority: z.number(),", "})\n"),
    finds: "`priority`"
  },
  "a keyword argument": {
    says,
    files: { "shop/send.py": "def send(order«¦, priority=0»):\n    pass\n" },
    finds: "the option `priority`"
  },
  "an action's input": { ...adding("action.yml", "inputs:", "  region:\n    required: false"), finds: "`region`" },
  "an export": { ...adding("src/send.ts", "send()", helper), finds: "the export `labelOf`" },
  "an export with the words of another name": {
    ...adding("src/send.ts", "const PARCEL_LABEL = 1", "export const parcelLabelOf = () => 1"),
    says: "Adds `PARCEL_LABEL`.",
    finds: "`parcelLabelOf`"
  },
  "a Go function": { ...adding("send.go", "package shop", "func Cancel(id string) {}"), finds: "`Cancel`" },
  "a name that an entry file passes on": {
    says,
    files: { "src/index.ts": 'export { send«¦, cancel» } from "./send.ts"\n' },
    finds: "`cancel`"
  },
  "a dependency": { ...adding("Cargo.toml", "[dependencies]", 'itoa = "1"'), finds: "the dependency `itoa`" },

  "a flag that it names": { ...flag, says: `${says} Use \`--quiet\` in scripts.` },
  "an option that it tells of in words": { ...option, says: `${says} There is a limit on retries.` },
  "a flag that the title names": { ...flag, title: "Add a quiet mode" },
  "a flag in a draft": { ...flag, isDraft: true },
  "a flag in a comment": adding("src/cli.ts", "program", '// .option("--quiet", "Print less")'),
  "a variable of the system": adding("src/send.ts", "send()", "if (process.env.CI) trace()"),
  "a variable that was read before": adding(
    "src/send.ts",
    "send(process.env.SHOP_DEBUG)",
    "if (process.env.SHOP_DEBUG) trace()"
  ),
  "a variable in a test": adding("src/send.test.ts", "send()", "if (process.env.SHOP_DEBUG) trace()"),
  "a renamed option that it does not name": {
    says,
    files: { "src/send.ts": "export interface SendOptions {\n  «priority¦urgency»: number\n}\n" }
  },
  "an export for a test": { says, files: { "src/send.ts": "«¦export »const labelOf = (order) => order.id\n" } },
  "an export that is marked internal": adding("src/send.ts", "send()", `/** @internal */\n${helper}`),
  "a helper that the change calls": {
    says,
    files: { "src/send.ts": "send(«order.id¦labelOf(order)»)\n", "src/label.ts": `«¦${helper}\n»` }
  },
  "a function in an internal package": adding("internal/send.go", "package shop", "func Cancel(id string) {}"),
  "a field of a private type": adding("src/send.ts", "interface State {", "  pending?: number", "}\n"),
  "a development dependency": adding("Cargo.toml", "[dev-dependencies]", 'itoa = "1"')
})
