import { isTestPath } from "../../domain/paths.ts"
import type { SourceFile } from "../../source/source-file.ts"
import type { Pattern } from "../../source/trees/pattern.ts"
import {
  findIn,
  isInTestModule,
  type OtherLanguage,
  otherLanguageOf,
  ofKinds,
  prepareTree
} from "../other-languages.ts"
import { defineRule, type Rule } from "../rule.ts"
import { isAuxiliary } from "../typescript/file-roles.ts"
import { phrase } from "../wording.ts"

const named = (regex: string) => ({ has: { field: "name", pattern: "$NAME", regex } })
const outside = (rule: object) => ({ not: { inside: { ...rule, stopBy: "end" } } })

const publicPython = [
  named("^[A-Za-z]"),
  outside({ any: [{ kind: "function_definition" }, { kind: "class_definition", regex: "^class _" }] })
]

interface DeclarationRule extends Omit<Rule, "text"> {
  /** Each captures the declaration's name as `$NAME`. */
  readonly patterns: Partial<Record<OtherLanguage, Pattern>>
  readonly message: (name: string) => string
  readonly isExcused?: (file: SourceFile, line: number) => boolean
}

/** A rule on the declarations of Python, Go and Rust, outside tests and scripts. */
const declarationRule = ({ isExcused, message, patterns, ...rule }: DeclarationRule): Rule =>
  defineRule({
    ...rule,
    appliesTo: (path) =>
      (otherLanguageOf(path) ?? "") in patterns &&
      !isTestPath(path) &&
      !isAuxiliary(path) &&
      !/conftest|migrations\/|\.pyi$/.test(path),
    prepare: prepareTree,
    text: ({ file, report }) => {
      for (const { captures, start } of findIn(file, patterns, ["NAME"])) {
        const at = captures.get("NAME")
        if (at && !isInTestModule(file, start) && !isExcused?.(file, file.positionAt(start).line))
          report({ message: message(file.text.slice(at.start, at.end)), at })
      }
    }
  })

/** The line above a declaration, past its attributes and decorators. */
const lineAbove = (file: SourceFile, line: number): string => {
  const above = line > 1 ? file.lines(line - 1).trim() : ""
  return /^#\[(?!doc)/.test(above) ? lineAbove(file, line - 1) : above
}

export const declarationRules: ReadonlyArray<Rule> = [
  declarationRule({
    id: "doc-comments",
    summary: "A public Python, Go or Rust declaration without a docstring or a doc comment.",
    rationale: "Editors and generated docs show that text wherever the name is used.",
    wordings: () => [
      {
        says: phrase`
          (every|all|each|public|exported) ~ ((must|should) (have|include|be documented with)|needs?|requires?|ha(ve|s)|gets?) (\S+ ){0,2}(docstrings?|(go)?doc comments?|comment)
          (docstrings?|(go)?doc comments?|rustdoc)( (is|are|required))* (for|on|to) (all|every|each|public|exported)
          document (all|every) (public|exported)
        `,
        unless: phrase`complex|obvious|non trivial|only|jsdoc|tsdoc|tests?`,
        allLanguages: true,
        soft: true,
        samples: ["All public functions must have docstrings."]
      },
      {
        says: phrase`(google|numpy|sphinx) style docstrings`,
        allLanguages: true,
        implied: true,
        soft: true,
        samples: ["Use NumPy-style docstrings."]
      }
    ],
    examples: {
      valid: [
        { path: "cart.py", code: 'def total():\n    """In cents."""\n\ndef _round():\n    pass' },
        { path: "cart.rs", code: "/// In cents.\n#[inline]\npub fn total() {}" }
      ],
      invalid: [
        { path: "cart.py", code: "def total():\n    pass", at: "total" },
        { path: "cart.go", code: "package cart\n\nfunc Total() {}", at: "Total" },
        { path: "cart.rs", code: "pub struct Cart;", at: "Cart" }
      ]
    },
    message: (name) => `\`${name}\` is public, and has no doc comment. Say what it is for.`,
    isExcused: (file, line) =>
      file.language === "python"
        ? /^@.*(?:overload|override|setter|property)/.test(lineAbove(file, line))
        : /^\/\/|\*\/$|^#\[doc|\]$/.test(lineAbove(file, line)),
    patterns: {
      python: {
        ...ofKinds("function_definition", "class_definition"),
        all: [
          ...publicPython,
          { not: { inside: { kind: "class_definition", stopBy: "end", has: { field: "superclasses", regex: "." } } } }
        ],
        has: { field: "body", not: { regex: "^[rRuU]?[\"']" } }
      },
      go: { ...ofKinds("function_declaration", "type_spec"), ...named("^[A-Z]") },
      rust: { ...ofKinds("function_item", "struct_item", "enum_item", "trait_item"), regex: "^pub ", ...named(".") }
    }
  }),
  declarationRule({
    id: "type-hints",
    summary: "A public Python function with a parameter or a result that has no type hint.",
    rationale: "A type checker passes over a function without hints, and over each call of it.",
    wordings: () => [
      {
        asks: phrase`(full |complete )?type (hints?|annotations)(?=$|[.,;:]| (for|on|in|everywhere|throughout|are required|required))`,
        allLanguages: true,
        guideline: true,
        unless: phrase`infer\w*|typescript`,
        samples: ["Use type hints for all functions."]
      }
    ],
    examples: {
      valid: [{ path: "cart.py", code: "def total(self, rows: list[int]) -> int:\n    pass" }],
      invalid: [{ path: "cart.py", code: "def total(rows) -> int:\n    pass", at: "total" }]
    },
    message: (name) => `\`${name}\` lacks a type hint. Give each parameter and the result a type.`,
    patterns: {
      python: {
        kind: "function_definition",
        all: publicPython,
        any: [
          { not: { has: { field: "return_type", regex: "." } } },
          {
            has: {
              field: "parameters",
              has: { ...ofKinds("identifier", "default_parameter"), not: { regex: "^(self|cls)$" } }
            }
          }
        ]
      }
    }
  }),
  declarationRule({
    id: "standard-names",
    summary: "A Python or Rust function that is not in snake_case, or a type that is not in PascalCase.",
    rationale: "Readers of these languages tell a function from a type by its case.",
    wordings: () => [
      {
        says: phrase`snake.?case (for )?(\w+(, | ?/ ?| and ))*functions|functions( and \w+|/\w+)?:? (are |use |in )?snake.?case|pep ?8 naming`,
        allLanguages: true,
        guideline: true,
        samples: ["Use snake_case for functions."]
      }
    ],
    examples: {
      valid: [{ path: "cart.py", code: "class Cart(Base):\n    def setUp(self):\n        pass" }],
      invalid: [
        { path: "cart.py", code: "def cartTotal():\n    pass", at: "cartTotal" },
        { path: "cart.rs", code: "struct cart_row;", at: "cart_row" }
      ]
    },
    message: (name) => `\`${name}\` is in the wrong case. Functions are snake_case, and types are PascalCase.`,
    patterns: {
      python: {
        any: [
          { kind: "function_definition", ...named("^[a-z]+[A-Z]"), ...outside({ kind: "class_definition" }) },
          { kind: "class_definition", ...named("^[a-z]+_") }
        ]
      },
      rust: {
        any: [
          { kind: "function_item", ...named("^[a-z]+[A-Z]"), not: { regex: "^(pub )?(unsafe )?extern" } },
          { ...ofKinds("struct_item", "enum_item", "trait_item"), ...named("^[a-z]") }
        ]
      }
    }
  })
]
