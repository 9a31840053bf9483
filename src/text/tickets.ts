/** Names of standards and algorithms, which look like a tracker's key. */
const notATracker = "UTF|SHA|ISO|RFC|AES|RSA|CVE|CWE|GPT|HTTP|TLS|ES|ECMA|PEP|BSD|GPL|IEEE|UTC|GMT"

const ticket = new RegExp(
  [
    String.raw`(?:(?<![\w&/])|\b[\w.-]{1,40}\/[\w.-]{1,100})#[1-9]\d{0,6}(?!\w)`,
    String.raw`\b(?!(?:${notATracker})-)[A-Z][A-Z\d]{1,9}-[1-9]\d*\b`,
    String.raw`/(?:issues?|browse|tickets?|story|work_items|_workitems/edit)/(?:[A-Za-z]+-)?\d`
  ].join("|")
)

/** Whether text names an issue: `#12`, `acme/shop#12`, `SHOP-12`, or an address in a tracker. */
export const citesTicket = (text: string): boolean => ticket.test(text)
