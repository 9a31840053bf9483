import { testRule } from "../../../test/rule-tester.ts"
import { noRedundantComments } from "./no-redundant-comments.ts"

testRule(noRedundantComments, {
  valid: [
    "// Never close the socket\nsocket.close()",
    "// Close the socket\nsocket.close()\nclearTimeout(timer)",
    "// Close the socket\n\nsocket.close()",
    '// Start billing\nlog("start billing")',
    "const layer = local\n  // local store\n  ? makeLocalStore()\n  : remote",
    "// Expired card\nif (error instanceof ExpiredCard) retry()",
    "interface Shop {\n  // Gift cards\n  setGiftCards(cards: GiftCards): void\n}",
    "// Tax Rates\nconst standard = taxRate(20)",
    "// Late fee\naddLateFee()",
    "// Invoice lines\ntype InvoiceLines = Array<Line>",
    "// Open invoices\nfor (const invoice of openInvoices) send(invoice)",
    { path: "a.go", code: "// Close the socket\nfunc CloseSocket() {}" },
    { path: "a.rs", code: "/// Close the socket\nfn close_socket() {}" }
  ],
  invalid: [
    { code: "// Create a new queue\nconst queue = new Queue()", fixed: "const queue = new Queue()" },
    { code: "// Send the invoice.\nsendInvoice({\n  id\n})\n\nstop()", fixed: "sendInvoice({\n  id\n})\n\nstop()" },
    {
      path: "a.py",
      code: "def f():\n    # Return the total\n    return total\n",
      fixed: "def f():\n    return total\n"
    }
  ]
})
