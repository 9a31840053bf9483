import { testFollowUps } from "../../../test/follow-ups.ts"

testFollowUps({
  "a renamed variable that a comment, a message and a document still name": {
    says: "Reads the host from `SHOP_API_HOST`.",
    files: {
      "src/host.ts":
        '// Set by SHOP_API_HOST.\nconst host = process.env.«SHOP_API_HOST¦SHOP_HOST»\nif (!host) warn("Please set SHOP_API_HOST")\n',
      "README.md": "Set `SHOP_API_HOST`.\n"
    },
    finds: "renamed it to `SHOP_HOST`",
    draft: "Reads the host from `SHOP_HOST`."
  },
  "a flag that is declared without its dashes": {
    says: "Adds `--no-cache`.",
    files: {
      "cmd/root.go": 'func init() {\n\tcmd.Flags().BoolVar(&noCache, "«no-cache¦fresh»", false, "Skip the cache")\n}\n'
    },
    finds: "renamed it to `--fresh`",
    draft: "Adds `--fresh`."
  },
  "a flag that is a field": {
    says: "Adds `--dry-run=true`.",
    files: { "src/args.rs": "pub struct Args {\n    #[arg(long)]\n    «dry_run¦plan_only»: bool,\n}\n" },
    finds: "`--plan-only`",
    draft: "Adds `--plan-only=true`."
  },
  "a new name that is part of the old one": {
    says: "Sends `shop_order_id`.",
    files: { "shop/send.py": 'send({"«shop_order_id¦order_id»": order.id})\n' },
    finds: "renamed it to `order_id`"
  },
  "a flag with a value": {
    says: "Adds a --max-age flag.",
    files: { "src/cli.ts": 'program.option("-m, --«max-age¦ttl» <seconds>", "How long")\n' },
    finds: "`--ttl`"
  },
  "an option with a plain name": {
    says: "Adds a `locale` option.",
    files: { "src/price.ts": "export interface PriceOptions {\n  «locale¦language»?: string\n}\n" },
    finds: "renamed it to `language`"
  },
  "a new name in the reasons": {
    says: "## Why\n\nCallers need `parse_order` for imports.",
    files: { "shop/orders.py": 'def «parse_order¦read_order»(text):\n    """parse_order reads one order."""\n' },
    finds: "`read_order`"
  },
  "a dependency whose removal was taken back": {
    says: "Removes the `left-pad` dependency.",
    files: {
      "package.json": '{\n«  "left-pad": "^1.0.0",\n¦¦  "left-pad": "^1.0.0",\n»  "name": "shop"\n}\n',
      "src/pad.ts": 'import pad from "«./pad.ts¦left-pad»"\n'
    },
    finds: "`left-pad`"
  },

  "a rename that the description tells of": {
    says: "Adds `parseOrder`, now called `readOrder`.",
    files: { "src/order.ts": "export const «parseOrder¦readOrder» = (text) => text\n" }
  },
  "a rename of what it does not name": {
    says: "Adds `parseOrder`.",
    files: {
      "src/order.ts": "const «splitLine¦cellsOf» = (text) => text\nexport const parseOrder = «splitLine¦cellsOf»\n"
    }
  },
  "a moved symbol": {
    says: "Adds `parseOrder`.",
    files: {
      "src/order.ts": "«export const parseOrder = (text) => text¦export { parseOrder } from './parse.ts'»\n",
      "src/parse.ts": "«¦export function parseOrder(text) {\n  return text\n}\n»"
    }
  },
  "a flag whose variable is renamed": {
    says: "Adds `--no-cache`.",
    files: { "cmd/root.go": 'func init() {\n\tflag.BoolVar(&«noCache¦fresh», "no-cache", false, "")\n}\n' }
  },
  "a local variable with the name of an option": {
    says: "Honours `locale`.",
    files: { "src/price.ts": "«¦¦»format(options.locale)\n«¦show(locale)¦show(language)»\n" }
  }
})
