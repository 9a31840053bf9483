import * as Redacted from "effect/Redacted"
import type { Report } from "../domain/report.ts"

export type Redact = (text: string) => string

/** The form in which git sends a token, and in which actions/checkout stores it. */
export const basicCredentialOf = (token: Redacted.Redacted): string =>
  Buffer.from(`x-access-token:${Redacted.value(token)}`).toString("base64")

/** Anything shorter is no token of GitHub's, and would match ordinary words. */
const shortestToken = 12

/** The runner masks the token in its log, but not in a comment or a saved report. */
export const redactorOf = (token: Redacted.Redacted): Redact => {
  const secrets = Redacted.value(token).length < shortestToken ? [] : [Redacted.value(token), basicCredentialOf(token)]
  return (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text)
}

/** A tool may have printed the token. A fix that holds it is dropped, since a masked one would be wrong. */
export const redactReport = (report: Report, redact: Redact): Report => {
  const optional = (text: string | undefined): string | undefined => text && redact(text)
  return {
    ...report,
    checks: report.checks.map((check) => ({ ...check, reason: optional(check.reason) })),
    findings: report.findings.map(({ fix, ...finding }) => {
      const fixText = `${fix?.text}\n${fix?.replaces}`
      return {
        ...finding,
        message: redact(finding.message),
        excerpt: optional(finding.excerpt),
        detail: optional(finding.detail),
        draft: optional(finding.draft),
        fix: redact(fixText) === fixText ? fix : undefined
      }
    })
  }
}
