/** Parts that the wordings of several rules share, to be placed in a `phrase`. */
export const terms = {
  comments: String.raw`(?<!(pr|review|issue|github) )comments?`,
  pullRequest: String.raw`pull requests?|prs?|merge requests?`,
  tests: String.raw`(unit )?(test|spec)(\.tsx?)? files?|(unit )?tests|specs`,
  caseName: String.raw`(kebab|dash|param|(lower |upper )?camel|pascal|(screaming|upper)[ _-]?(snake)?|snake|constant)[ _-]?cased?|all[ _]caps|(screaming|upper)_snake|lower ?case(,| letters)? (with|and) (hyphens|dashes|underscores)|lower ?case,? hyphenated`,
  identifiers: String.raw`(((react|all|and|or|exported|local) )*(types?( aliases)?|interfaces?|class(es)?|enums?|components?|functions?|methods?|variables?|vars|constants?|properties|hooks|parameters)( names?)?(, ?| ?[/&] ?| (?=and|or))?){1,6}`,
  /** The words between a thing and its case: "files: X", "files must be named in X". */
  isWritten: String.raw`( ?\([^()]*\))?(:|,? -| =)?( (should|must|always|are|is|be|uses?|using|follows?|named|written|in|with|as|all|the|strictly|lower ?case(,| and)))* `
} as const

export const testGlobs: ReadonlyArray<string> = ["*.test.*", "*.spec.*", "test", "tests", "__tests__"]

export type CaseName = "kebab" | "camel" | "pascal" | "snake" | "constant"

/** The case that a match of `terms.caseName` means. */
export const caseNamed = (words: string): CaseName => {
  if (/pascal|upper ?camel/i.test(words)) return "pascal"
  if (/camel/i.test(words)) return "camel"
  if (/screaming|upper|constant|caps/i.test(words)) return "constant"
  return /snake|underscore/i.test(words) ? "snake" : "kebab"
}
