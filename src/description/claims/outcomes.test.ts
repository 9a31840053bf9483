import { testFollowUps } from "../../../test/follow-ups.ts"

const throws = "`parseOrder` throws on an empty order."
const parser = (body: string) => ({
  "src/order.ts": `function parseOrder(order) {\n${body}\n  return read(order)\n}\n`
})
const check = '  if (order.length === 0) throw new Error("The order is empty")'

testFollowUps({
  "a throw that became null": {
    says: throws,
    files: parser(`«${check}¦  if (order.length === 0) return null»`),
    finds: "it now returns an empty result"
  },
  "a raise that became a warning": {
    says: "Unknown currencies are rejected.",
    files: {
      "shop/pay.py":
        'def pay(currency):\n    if currency not in KNOWN:\n        «raise ValueError¦logger.warning»("unknown currency")\n'
    },
    finds: "it now only warns"
  },
  "a Go error that became nil": {
    says: "Load returns an error for a missing cart.",
    files: {
      "cart.go":
        'func Load(id string) (*Cart, error) {\n\tif missing(id) {\n\t\treturn nil, «errors.New("no such cart")¦nil»\n\t}\n}\n'
    },
    finds: "it now returns an empty result"
  },
  "a Rust None that became an error": {
    says: "`find_cart` returns `None` for an expired cart.",
    files: {
      "src/cart.rs":
        "fn find_cart(id: u32) -> Found {\n    if expired(id) {\n        return «Ok(None)¦Err(Error::Expired)»;\n    }\n}\n"
    },
    finds: "it now fails"
  },
  "a skip that became a throw": {
    says: "Malformed rows are skipped.",
    files: parser('  for (const row of order) {\n    if (isMalformed(row)) «continue¦throw new Error("Bad row")»\n  }'),
    finds: "it now fails"
  },
  "a throw in what never throws": {
    says: "`parseOrder` never throws on an empty order.",
    files: parser(`«¦${check}\n»  log(order)`),
    finds: "it now fails"
  },
  "a deleted check": { says: throws, files: parser(`«${check}¦»`), finds: "it no longer does" },

  "a reworded error": {
    says: throws,
    files: parser('  if (order.length === 0) throw new Error("«The order is empty¦An order needs an item»")')
  },
  "a check that moved into a helper": {
    says: throws,
    files: {
      ...parser(`«${check}¦  guard(order)»`),
      "src/guard.ts": '«¦const guard = (list) => {\n  if (!list[0]) throw new Error("Empty")\n}\n»'
    }
  },
  "a check that is left to an existing helper": { says: throws, files: parser(`«${check}¦  requireItems(order)»`) },
  "another case than the one described": {
    says: "Unknown currencies are rejected.",
    files: parser(`«${check}¦  if (order.length === 0) return null»`)
  },
  "a sentence that has the new outcome too": {
    says: "`parseOrder` throws on a bad order, and returns null for an empty one.",
    files: parser(`«${check}¦  if (order.length === 0) return null»`)
  },
  "a sentence that denies the old outcome": {
    says: "`parseOrder` does not throw on an empty order.",
    files: parser(`«${check}¦  if (order.length === 0) return null»`)
  }
})
