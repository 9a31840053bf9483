import { isTestPath } from "../../domain/paths.ts"
import { defineRule, type Rule } from "../rule.ts"
import { phrase } from "../wording.ts"
import { nodeRule } from "./node-rule.ts"

const isPython = (path: string): boolean => path.endsWith(".py")

const within = (...kinds: ReadonlyArray<string>) => ({
  inside: { any: kinds.map((kind) => ({ kind })), stopBy: "end" }
})

const sphinxField = /^[ \t]*(:(?:param|returns?|raises|rtype)\b)/m
const numpySection = /^[ \t]*(Parameters|Returns|Raises)\r?\n[ \t]*-{3,}/m

export const pythonRules: ReadonlyArray<Rule> = [
  nodeRule({
    id: "no-bare-except",
    summary: "A Python `except` that names no exception.",
    rationale: "It also catches Ctrl-C and the request to exit.",
    wordings: () => [
      { bans: phrase`bare excepts?:?( (clauses|blocks))?`, allLanguages: true, samples: ["Never use bare `except`."] },
      {
        says: phrase`(catch|use) specific exception\w*`,
        allLanguages: true,
        hint: true,
        samples: ["Catch specific exceptions."]
      }
    ],
    examples: {
      valid: [{ path: "cart.py", code: "try:\n    save()\nexcept OSError:\n    retry()" }],
      invalid: [{ path: "cart.py", code: "try:\n    save()\nexcept:\n    retry()" }]
    },
    appliesTo: isPython,
    mayMatch: (text) => /except\s*:/.test(text),
    message: "This catches everything. Name the exceptions that it can handle.",
    patterns: { python: { kind: "except_clause", regex: "^except\\s*:", not: { regex: "\\braise\\s*$" } } }
  }),
  nodeRule({
    id: "top-level-imports",
    summary: "A Python import inside a function, unless a comment beside it says why, or `try` guards it.",
    rationale: "Imports at the top show what a module needs, and fail when it loads instead of when it runs.",
    wordings: () => [
      {
        says: phrase`imports?( \w+){0,4} (at|to) (the )?(top|module level|beginning)|(top|module) level imports`,
        allLanguages: true,
        hint: true,
        samples: ["Keep imports at the top of the file."]
      },
      {
        bans: phrase`(inline|local|function level) imports|import(s|ing)?( \w+)? (inside|within) (\w+ )?(functions?|methods?)`,
        allLanguages: true,
        guideline: true,
        samples: ["No local imports."]
      }
    ],
    examples: {
      valid: [
        { path: "cart.py", code: "def total():\n    # Loaded late, because it imports this module.\n    import tax" }
      ],
      invalid: [{ path: "cart.py", code: "def total():\n    import tax", at: "import tax" }]
    },
    appliesTo: isPython,
    mayMatch: (text) => /^[ \t]+(?:from \S+ )?import /m.test(text),
    message: "This import is inside a function. Move it to the top of the file, or say in a comment why it is here.",
    patterns: {
      python: {
        any: [{ kind: "import_statement" }, { kind: "import_from_statement" }],
        inside: {
          kind: "function_definition",
          stopBy: "end",
          not: { regex: "#[^\\n]*\\s+(from|import) |import [^\\n]*#" }
        },
        not: within("try_statement", "if_statement")
      }
    }
  }),
  nodeRule({
    id: "absolute-imports",
    summary: "A relative Python import outside `__init__.py`.",
    rationale: "An absolute import reads the same from every module, and can be searched for.",
    wordings: () => [
      {
        asks: phrase`absolute imports`,
        unless: phrase`relative imports (for|within|in|inside|are)`,
        allLanguages: true,
        hint: true,
        samples: ["Use absolute imports."]
      }
    ],
    examples: {
      valid: [{ path: "shop/__init__.py", code: "from .cart import total" }],
      invalid: [{ path: "shop/cart.py", code: "from .tax import rate", at: ".tax" }]
    },
    appliesTo: (path) => isPython(path) && !path.endsWith("__init__.py"),
    mayMatch: (text) => text.includes("from ."),
    message: "This import is relative. Write the module's full name.",
    patterns: { python: { kind: "relative_import" } }
  }),
  nodeRule({
    id: "lazy-logging",
    summary: "An f-string as the message of a Python logging call.",
    rationale: "An f-string is built even when its level is off, and gives each message a different text to group by.",
    wordings: () => [
      {
        bans: phrase`f strings?`,
        about: phrase`log(s|ging|gers?)?`,
        allLanguages: true,
        guideline: true,
        samples: ["Do not use f-strings when logging."]
      }
    ],
    examples: {
      valid: [{ path: "cart.py", code: 'logger.info("total=%s", total)' }],
      invalid: [{ path: "cart.py", code: 'logger.info(f"total={total}")', at: 'f"total={total}"' }]
    },
    appliesTo: isPython,
    mayMatch: (text) => /\(\s*f["']/.test(text),
    message: "This message is an f-string. Write `%s`, and pass the values as arguments.",
    patterns: {
      python: {
        kind: "string",
        regex: "^f",
        nthChild: 1,
        inside: {
          kind: "argument_list",
          inside: {
            kind: "call",
            has: { field: "function", regex: "(?i)log(ger|ging)?\\.(debug|info|warning|error|exception|critical)$" }
          }
        }
      }
    }
  }),
  defineRule({
    id: "google-docstrings",
    summary: "A Python docstring with Sphinx fields or NumPy sections.",
    rationale: "The tools that build the docs read one style, and show any other as plain text.",
    wordings: () => [
      {
        says: phrase`google( |-)(style|format) (python )?docstrings?|docstrings?:? (\w+ ){0,3}\(?google`,
        allLanguages: true,
        guideline: true,
        samples: ["Write Google-style docstrings."]
      }
    ],
    examples: {
      valid: [
        { path: "cart.py", code: 'def total(rows):\n    """Adds.\n\n    Args:\n        rows: The rows.\n    """' }
      ],
      invalid: [
        { path: "cart.py", code: 'def total(rows):\n    """Adds.\n\n    :param rows: The rows.\n    """', at: ":param" }
      ]
    },
    appliesTo: (path) => isPython(path) && !isTestPath(path),
    mayMatch: (text) => sphinxField.test(text) || numpySection.test(text),
    text: ({ file, report }) => {
      for (const comment of file.comments.filter(({ kind }) => kind === "doc")) {
        const text = file.text.slice(comment.start, comment.end)
        const match = sphinxField.exec(text) ?? numpySection.exec(text)
        if (!match) continue
        const { 0: whole, 1: words = "", index } = match
        const start = comment.start + index + whole.indexOf(words)
        report({
          message: "This docstring is not in Google's style. Use `Args:`, `Returns:` and `Raises:`.",
          at: { start, end: start + words.length }
        })
      }
    }
  })
]
