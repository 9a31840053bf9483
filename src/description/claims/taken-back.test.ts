import { testFollowUps } from "../../../test/follow-ups.ts"

const reader = (body: string) => ({
  "src/order.ts": `function read(order, mode) {\n${body}  return fromJson(order)\n}\n`
})
const xml = '  if (order.startsWith("<")) return fromXml(order)\n'
const finds = "has since taken that out"

testFollowUps({
  "a deleted branch": { says: "Still accepts XML orders.", files: reader(`«${xml}¦»`), finds },
  "a deleted branch of the base": {
    says: "Still accepts XML orders.",
    files: reader(`«${xml}¦${xml}¦»«¦  trim(order)\n¦  trim(order)\n»`),
    finds
  },
  "a deleted branch in a push that has other work": {
    says: "Still accepts XML orders.",
    files: { ...reader(`«${xml}¦»`), "src/price.ts": "const «cents¦minorUnits» = price * 100\n" },
    finds
  },
  "a condition that lost a part": {
    says: "Gift orders are exempt too.",
    files: reader("  if (order.isPaid« && !order.gift¦») charge(order)\n"),
    finds
  },
  "a list that lost an item": {
    says: "Prices can be in `EUR`, `CHF` or `GBP`.",
    files: { "shop/money.py": 'CURRENCIES = ["EUR", «"CHF", ¦»"GBP"]\n' },
    finds
  },
  "one of two places": {
    says: "Locks the ledger in both `pay` and `refund`.",
    files: { "ledger.go": "func pay() {\n\tledger.Lock()\n}\n\nfunc refund() {\n«\tledger.Lock()\n¦»}\n" },
    finds
  },

  "a rewrite": {
    says: "Still accepts XML orders.",
    files: reader(`«${xml}¦  if (isMarkup(order)) return convert(order)\n»`)
  },
  "a branch that moved": {
    says: "Still accepts XML orders.",
    files: {
      ...reader(`«${xml}¦»`),
      "src/load.ts": 'load()\n«¦const parse = order.startsWith("<") ? fromXml : read\n»'
    }
  },
  "an inlined variable": {
    says: "Orders are trimmed.",
    files: reader("«  const trimmed = clean(order)\n  send(trimmed)¦  send(clean(order))»\n")
  },
  "a deleted log line": {
    says: "Orders come from the warehouse.",
    files: reader("«  console.log(order.warehouse)\n¦»")
  },
  "a deletion that it says nothing of": { says: "Reads JSON orders.", files: reader(`«${xml}¦»`) },
  "a deletion that it tells of": { says: "Drops XML orders.", files: reader(`«${xml}¦»`) },
  "a deletion from the base that it foretold": {
    says: "XML orders are a burden.",
    files: reader(`«${xml}¦${xml}¦»«¦  trim(order)\n¦  trim(order)\n»`)
  }
})
