const fillers = new Set(
  `a an the any all its our your new more other own ever just also only please strictly absolutely explicitly directly always
  be to of on for it them use uses using usage used add adding create creating write writing introduce introducing leave
  leaving commit committing committed include including put rely relying resort reach call calling calls import importing
  declare declaring define defining have having contain allow give giving provide make making do keep insert access
  accessing read reading ship push submit merge emit generate mention offer fall back raw explicit implicit bare plain
  direct native global manual proper typescript ts javascript js es regular traditional standard simple custom inline
  unnecessary unsafe unchecked excessive needless stray leftover old dead large big long debug temporary typed type types
  blanket lazy loose ad-hoc generic code blocks effect effect's built-in numeric string const top-level exported clear
  descriptive strict important critical note rule we you about from directive keyword operator environment variables env
  vars mid-file tolerance usar utilizar utilize o el la le de tipo uso utiliser используйте используй использовать`.split(
    /\s+/
  )
)

const wordsOf = (text: string): Array<string> => text.toLowerCase().match(/[a-zà-öø-ÿа-я][a-zà-öø-ÿа-я'-]*/g) ?? []

/** Verbs such as "apply" and "multiply" end in the same letters. */
const isAdverb = (word: string): boolean =>
  /^(?!(?:ap|sup|re|com|multi|im)ply|assembly|family)[a-z]{3,}ly$|^(?:very|too|even|again)$/.test(word)

const isAdjective = (word: string): boolean =>
  /^[a-z-]{3,}(?:(?<!e)ed|ive|ous|ful|less|[ai]ble|ical|ary|-\w+)$|^(?:deep|huge|giant|broad|wide|weak|random|extra|complex|redundant|additional|further|nested|multiple|heavy|fancy)$/.test(
    word
  ) && !/^(?:derive|receive|archive|drive|disable|enable|embed|re-\w+|hard-code|hand-\w+|auto-\w+)$/.test(word)

/** Whether words leave a polarity to bear on what follows them, as "ever casually use raw" does and "mock the" does not. */
export const isFiller = (text: string): boolean => wordsOf(text).every((word) => fillers.has(word) || isAdverb(word))

/** The same, or with adjectives that may narrow what follows, as in "deeply nested". */
export const isModifier = (text: string): boolean => wordsOf(text).every((word) => isFiller(word) || isAdjective(word))
