export type StatedOptions = Readonly<Record<string, unknown>>

/** The place where a wording's phrase occurs in a sentence. */
export interface Mention {
  /** The phrase's named groups. */
  readonly groups: Readonly<Record<string, string | undefined>>
  readonly sentence: string
  /** The sentence's code spans. */
  readonly code: ReadonlyArray<string>
  /** The code spans listed at the phrase's end, as in "never import `a`, `b` or `c`". */
  readonly listed: ReadonlyArray<string>
  /** The rest of the sentence, after those. */
  readonly after: string
  /** The items of the list that the sentence introduces. */
  readonly items: ReadonlyArray<string>
  /** The code blocks under the sentence. */
  readonly examples: ReadonlyArray<string>
  /** Turns a path as the document writes it into a glob from the repository's root. */
  readonly glob: (path: string) => string
  /** The same, but only for a folder that exists. */
  readonly folderAt: (path: string) => string | undefined
}

export interface Conditions {
  /** Must occur in the sentence, or in the heading, label or lead-in above it. */
  readonly about?: RegExp
  /** Must occur somewhere in the document: "never throw" is a rule about Effect only where Effect is in use. */
  readonly needs?: RegExp
  /** Must occur in neither the sentence nor its label. */
  readonly unless?: RegExp
  /** A function gives `undefined` where the mention states nothing after all. */
  readonly options?: StatedOptions | ((mention: Mention) => StatedOptions | undefined)
  /** Paths that the phrase itself exempts, as in "only X may". */
  readonly except?: (mention: Mention) => ReadonlyArray<string>
  /** Paths that the phrase itself confines the rule to, as "tests live in `packages/a/test`" does. With `unscoped`. */
  readonly files?: (mention: Mention) => ReadonlyArray<string>
  /** Verbs that do something else to the thing than the rule flags: to set a variable is not to read it. */
  readonly otherActs?: RegExp
  /** Its words fit any language, so it does not count where the document speaks of another one. */
  readonly anyLanguage?: boolean
  /** Its rule reads Python, Go or Rust too, so it counts in a section about one of them, for those files. */
  readonly allLanguages?: boolean
  /** It asks for what the rule flags, so that a rule that is on by default gives way. */
  readonly opposes?: boolean
  /** Teams often state it as an aim, so without a word such as "never" or "must" it is a convention and no order. */
  readonly guideline?: boolean
  /** It only suggests the rule, so it gives warnings however firm the sentence is. */
  readonly soft?: boolean
  /** It only touches on the rule, so it is a description: it holds where all the code follows it. */
  readonly hint?: boolean
  /** It gives way to any other wording of the rule, without a conflict. */
  readonly implied?: boolean
  /** It is about the pull request, the repository or prose, so globs that name the main language do not confine it. */
  readonly beyondCode?: boolean
  /** The places that the sentence and its headings name do not narrow it: they are its subject or its options. */
  readonly unscoped?: boolean
  /** It is often said of one feature only, so under a feature's heading it counts only with a path. */
  readonly local?: boolean
  /** It does not switch the rule on, but frees these files from it. */
  readonly frees?: ReadonlyArray<string>
  /** Documents that state it, with the options that they give. A test reads each one back. */
  readonly samples: ReadonlyArray<string | readonly [string, StatedOptions]>
}

/**
 * One way in which a convention document states a rule. Phrases are matched against one sentence at a time, without
 * its Markdown: only `any`, `as` and `!` keep their backticks. The reader works out polarity, strength and scope.
 */
export type Wording = Conditions &
  (
    | /** A thing that the sentence rejects: "never use X", "Y rather than X", "X is banned", X under "Don't". */
      { readonly bans: RegExp }
      /** A thing that the sentence calls for: "use X", "prefer X", or a bare "X" in a list. */
    | { readonly asks: RegExp }
    /** A whole statement, which counts wherever it is not negated. */
    | { readonly says: RegExp }
    /** Code that a bad example has and the good one lacks. */
    | { readonly shows: RegExp; readonly about: RegExp }
  )

/**
 * A pattern of whole words in any case, with one alternative a line. It is a regular expression in which a space
 * also matches a hyphen, `~` stands for a few words of the same clause, and only named groups capture.
 */
export const phrase = (lines: TemplateStringsArray, ...parts: ReadonlyArray<string>): RegExp => {
  const source = String.raw(lines, ...parts.map((part) => `(${part.replace(/^\n|\n$/g, "").trimStart()})`))
    .trim()
    .replace(/\s*\n\s*/g, "|")
    .replace(/\\.|\[(?:\\.|[^\]\\])*\]|\((?!\?)| ~ | /g, (token) => shorthands[token] ?? token)
  return new RegExp(`(?<![\\w-])(?:${source})(?!\\w)`, "i")
}

const shorthands: Readonly<Record<string, string>> = { "(": "(?:", " ": "[ -]", " ~ ": "(?!\\w)[^;]{1,48}?(?<!\\w)" }
