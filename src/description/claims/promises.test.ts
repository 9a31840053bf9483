import { testFollowUps } from "../../../test/follow-ups.ts"

const code = { "src/order.ts": "send(order)\n" }
const test = (name: string) => `it("${name}", () => {\n  expect(run()).toBe(true)\n})\n`
const dropped = { ...code, "src/order.test.ts": `«${test("sends")}¦»` }
const manifest = (section: string) => ({
  ...code,
  "package.json": `{\n  "${section}": {\n«¦¦    "left-pad": "^1.0.0",\n»    "zod": "^3.0.0"\n  }\n}\n`
})
const total = "export const totalOf = (order) => order.total\n"

testFollowUps({
  "a ticked box whose tests are gone": {
    says: "Sends orders.\n\n- [x] Added tests",
    files: dropped,
    finds: "has tests"
  },
  "Rust tests that are gone": {
    says: "Adds a regression test.",
    files: { "src/send.rs": "fn send() {}\n«#[cfg(test)]\nmod tests {\n    #[test]\n    fn sends() {}\n}\n¦»" },
    finds: "has tests"
  },
  "the one test that it tells of": {
    says: "Adds a test for expired coupons.",
    files: { ...code, "src/order.test.ts": `${test("sends")}«${test("refuses expired coupons")}¦»` },
    finds: "tells of a test"
  },
  "fewer tests than it counts": {
    says: "Adds two tests.",
    files: { ...code, "src/order.test.ts": `${test("sends")}«${test("waits")}¦»` },
    finds: "tells of a test"
  },
  "a changeset that is gone": {
    says: "Includes a changeset.",
    files: { ...code, ".changeset/send.md": "«Send orders.\n¦»" },
    finds: "a changelog entry"
  },
  "documents that are gone": {
    says: "Sends orders. Updated the docs.",
    files: { ...code, "docs/orders.md": "«Orders are sent.\n¦»" },
    finds: "documentation"
  },
  "a dependency": { says: "No new dependencies.", files: manifest("dependencies"), finds: "now adds `left-pad`" },
  "a crate": {
    says: "Sends orders without new dependencies.",
    files: { ...code, "Cargo.toml": '[dependencies]\n«¦¦itoa = "1"\n»' },
    finds: "now adds `itoa`"
  },
  "a Go module": {
    says: "No new deps.",
    files: { ...code, "go.mod": "require (\n«¦¦\texample.com/pad v1.0.0\n»)\n" },
    finds: "`example.com/pad`"
  },
  "a Python package": {
    says: "No new dependencies.",
    files: { ...code, "pyproject.toml": '[project]\ndependencies = [\n«¦¦  "tenacity",\n»]\n' },
    finds: "`tenacity`"
  },
  "a removed export": {
    says: "No breaking changes.",
    files: { ...code, "src/total.ts": `const tax = 0\n«${total}¦${total}¦»` },
    finds: "removes the export `totalOf`"
  },
  "a removed flag that another command has too": {
    says: "Not a breaking change.",
    files: {
      ...code,
      "cmd/root.go":
        'func init() {\n\tlist.Flags().Bool("json", false, "")\n«\tshow.Flags().Bool("json", false, "")\n¦\tshow.Flags().Bool("json", false, "")\n¦»}\n'
    },
    finds: "the flag `--json`"
  },
  "code in a change of documents": {
    says: "Docs-only change.",
    files: { "README.md": "Shop\n", "src/order.ts": "send(«order¦order¦cart»)\n" },
    finds: "no code changes"
  },

  "an open box": { says: "Sends orders.\n\n- [ ] Added tests", files: dropped },
  "a box with a condition": { says: "Sends orders.\n\n- [x] Added tests if needed", files: dropped },
  "tests that only pass": { says: "Adds sending, and the existing tests pass.", files: dropped },
  "tests that moved": {
    says: "Added tests.",
    files: { ...dropped, "test/send.test.ts": "«¦test('posts', () => assert(post()))\n»" }
  },
  "a renamed test": {
    says: "Adds a test for expired coupons.",
    files: { ...code, "src/order.test.ts": test("«refuses expired coupons¦turns old vouchers away»") }
  },
  "a development dependency": { says: "No new dependencies.", files: manifest("devDependencies") },
  "a development crate": {
    says: "No new dependencies.",
    files: { ...code, "Cargo.toml": '[dependencies]\n[dev-dependencies]\n«¦¦itoa = "1"\n»' }
  },
  "a moved export": {
    says: "No breaking changes.",
    files: {
      "src/order.ts": `send(order)\n«¦${total.replace("(order)", "order")}»`,
      "src/total.ts": `const tax = 0\n«${total}¦${total}¦»`
    }
  },
  "the removal of an export that the change itself made": {
    says: "No breaking changes.",
    files: { "src/total.ts": `const tax = 0\n«${total}¦»` }
  },
  "the removal of a helper with its use": {
    says: "No breaking changes.",
    files: {
      ...code,
      "src/total.ts": `const tax = 0\n«${total}¦${total}¦»`,
      "src/cart.ts": "show(«totalOf(cart)¦totalOf(cart)¦cart.total»)\n"
    }
  }
})
