/** One way in which a convention document states a rule. */
export interface Wording {
  readonly pattern: RegExp
}
