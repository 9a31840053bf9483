import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import type { Rule } from "../rule.ts"
import { isDeclarationFile } from "../typescript/file-roles.ts"
import { phrase } from "../wording.ts"
import { nodeRule } from "./node-rule.ts"

const styleOption = <Style extends string>(description: string, first: Style, second: Style) =>
  Schema.Struct({
    style: Schema.optionalWith(Schema.Literal(first, second), { default: () => first }).annotations({ description })
  })

const isTopLevel = ({ parent }: TSESTree.Node): boolean =>
  /^(?:Program|ExportNamedDeclaration)$/.test(parent?.type ?? "")

const parentOf = ({ superClass }: TSESTree.ClassDeclaration): string => {
  const name = superClass?.type === "MemberExpression" ? superClass.property : superClass
  return name?.type === "Identifier" ? name.name : ""
}

/** React has no hook for an error boundary. */
const isErrorBoundary = ({ body }: TSESTree.ClassDeclaration): boolean =>
  body.body.some(
    (member) =>
      "key" in member &&
      member.key.type === "Identifier" &&
      /^(?:componentDidCatch|getDerivedStateFromError)$/.test(member.key.name)
  )

export const constructRules: ReadonlyArray<Rule> = [
  nodeRule({
    id: "type-style",
    summary: "An object type declared with `type` where the repository uses `interface`, or the other way round.",
    rationale: "One form makes declarations easy to find and to compare.",
    options: styleOption("How to declare an object type.", "interface", "type"),
    wordings: () => [
      {
        says: phrase`
          (?<=\b(use|prefer) )(?<first>interface|type)(s| alias(es)?)? ((over|instead of|rather than) (?!\k<first>)(interface|type)|for (all )?object (shapes|types))
          (?<=\b(use|prefer) )(?<second>interface|type)(s| alias(es)?)?,? \(?not (?!\k<second>)(interface|type)
        `,
        unless: phrase`public|extend\w*|props|contracts`,
        options: ({ groups }) => ({ style: (groups.first ?? groups.second)?.toLowerCase() }),
        guideline: true,
        anyLanguage: true,
        samples: [["Prefer `type` over `interface`.", { style: "type" }]]
      }
    ],
    examples: {
      valid: ["type Size = 'small' | 'large'"],
      invalid: [
        { code: "type Cart = { total: number }", at: "Cart" },
        { code: "interface Cart {}", options: { style: "type" }, at: "Cart" }
      ]
    },
    appliesTo: (path) => !isDeclarationFile(path),
    twins: ["consistent-type-definitions", "useConsistentTypeDefinitions"],
    message: ({ style }) => `Declare this object type with \`${style}\`.`,
    nodes: {
      TSTypeAliasDeclaration: ({ id, typeAnnotation }, { style }) =>
        style === "interface" && typeAnnotation.type === "TSTypeLiteral" && id,
      TSInterfaceDeclaration: (node, { style }) =>
        style === "type" && isTopLevel(node) && node.extends.length === 0 && node.id
    }
  }),
  nodeRule({
    id: "function-style",
    summary: "A top-level function written as an arrow where the repository declares them, or the other way round.",
    rationale: "One form makes functions easy to find and to compare.",
    options: styleOption("How to write a top-level function.", "declaration", "arrow"),
    wordings: () => [
      {
        says: phrase`
          (?<=\b(use|prefer) )(?<arrow>arrow functions) (over|instead of|rather than) (the )?function
          (?<=\b(use|prefer) (the )?(named )?)function (declarations|keyword) (over|instead of|rather than|for (all )?top level)
        `,
        options: ({ groups }) => ({ style: groups.arrow ? "arrow" : "declaration" }),
        unless: phrase`callbacks?|components?|methods`,
        guideline: true,
        samples: [["Use arrow functions instead of function declarations.", { style: "arrow" }]]
      }
    ],
    examples: {
      valid: ["const onSave: Handler = () => save()"],
      invalid: [
        { code: "const save = () => 1", at: "save" },
        { code: "function save() {}", options: { style: "arrow" }, at: "save" }
      ]
    },
    twins: ["func-style"],
    message: ({ style }) => (style === "arrow" ? "Write this as an arrow function." : "Declare this with `function`."),
    nodes: {
      VariableDeclarator: ({ id, init, parent }, { style }) =>
        style === "declaration" &&
        init?.type === "ArrowFunctionExpression" &&
        !id.typeAnnotation &&
        isTopLevel(parent) &&
        id,
      FunctionDeclaration: (node, { style }) => style === "arrow" && isTopLevel(node) && !node.generator && node.id
    }
  }),
  nodeRule({
    id: "no-classes",
    summary: "A class that extends nothing.",
    rationale: "The repository builds its code from functions and plain data.",
    wordings: () => [
      {
        bans: phrase`(?<=\b(no|avoid|use|over|of) )classes(?=$|[.,;]| (-|unless|except))`,
        unless: phrase`css|tailwind|styl\w+|utility|tests?`,
        anyLanguage: true,
        guideline: true,
        samples: ["Avoid classes."]
      }
    ],
    examples: { valid: ["class Late extends Error {}"], invalid: [{ code: "class Cart {}", at: "Cart" }] },
    trigger: /\bclass\b/,
    message: "This is a class. Use functions and plain data.",
    nodes: { ClassDeclaration: ({ decorators, id, superClass }) => !superClass && decorators.length === 0 && id }
  }),
  nodeRule({
    id: "no-class-components",
    summary: "A React class component, other than an error boundary.",
    rationale: "Hooks work only in function components.",
    wordings: () => [
      { bans: phrase`class( based)? components?`, samples: ["No class components."] },
      { asks: phrase`(react )?function(al)? (react )?components?`, samples: ["Use function components."] }
    ],
    examples: {
      valid: ["class Guard extends Component { componentDidCatch() {} }"],
      invalid: [{ code: "class Cart extends React.Component {}", at: "Cart" }]
    },
    trigger: /Component|componentDidCatch|getDerivedStateFromError/,
    message: "This is a class component. Write a function.",
    nodes: {
      ClassDeclaration: (node) => /^(?:Pure)?Component$/.test(parentOf(node)) && !isErrorBoundary(node) && node.id
    }
  }),
  nodeRule({
    id: "no-var",
    summary: "A `var` declaration.",
    rationale: "A `var` is visible in its whole function, even before its line.",
    wordings: () => [
      { bans: phrase`var(?![(\w-])`, anyLanguage: true, samples: ["Never use `var`."] },
      { asks: phrase`(modern )?es(6|2015)\+?( syntax| features)`, soft: true, samples: ["Use ES6 syntax."] }
    ],
    examples: {
      valid: ["declare global { var cache: Cache }"],
      invalid: [{ code: "var total = 1", at: "var total = 1" }]
    },
    appliesTo: (path) => !isDeclarationFile(path),
    trigger: /\bvar\b/,
    twins: ["no-var", "noVar"],
    message: "Use `const` or `let`, not `var`.",
    nodes: {
      VariableDeclaration: ({ declare, kind, parent }) => kind === "var" && !declare && parent.type !== "TSModuleBlock"
    }
  }),
  nodeRule({
    id: "no-nested-ternary",
    summary: "A conditional expression inside another.",
    rationale: "A reader must hold every condition in mind to know which value results.",
    wordings: () => [
      {
        bans: phrase`(nested|nest|chained) ternar(y|ies)`,
        guideline: true,
        samples: ["Avoid deeply nested ternaries."]
      }
    ],
    examples: { valid: ["a ? b : c"], invalid: [{ code: "a ? b : c ? d : e", at: "c ? d : e" }] },
    twins: ["no-nested-ternary", "noNestedTernary"],
    message: "This conditional is nested in another. Use `if`, or name a part.",
    nodes: {
      ConditionalExpression: ({ parent }) =>
        parent.type === "ConditionalExpression" && parent.parent.type !== "ConditionalExpression"
    }
  }),
  nodeRule({
    id: "no-empty-catch",
    summary: "A `catch` or `except` that does nothing, and has no comment that says why.",
    rationale: "An error that is swallowed shows up later, far from its cause.",
    wordings: () => [
      {
        bans: phrase`empty (catch|except)`,
        allLanguages: true,
        guideline: true,
        samples: ["No empty `catch` blocks."]
      },
      {
        bans: phrase`(silently )?swallow(ing)? (errors|exceptions)`,
        allLanguages: true,
        soft: true,
        samples: ["Do not swallow errors."]
      }
    ],
    examples: {
      valid: ["try { save() } catch {\n  // The draft is only a cache.\n}"],
      invalid: [
        { code: "try { save() } catch {}", at: "{}" },
        { path: "cart.py", code: "try:\n    save()\nexcept Exception:\n    pass" }
      ]
    },
    mayMatch: (text) => /catch[^{]{0,80}\{\s*\}|except[^:]{0,20}:\s*pass\b/.test(text),
    twins: ["no-empty", "noEmptyBlockStatements"],
    message: "This swallows the error. Handle it, or say in a comment why it does not matter.",
    nodes: {
      CatchClause: ({ body }) => body.body.length === 0 && body.range[1] - body.range[0] <= "{ }".length && body
    },
    patterns: { python: { kind: "except_clause", regex: "^except( (Base)?Exception( as \\w+)?)?:\\s*pass$" } }
  }),
  nodeRule({
    id: "no-inline-styles",
    summary: "A `style` attribute whose values are all fixed.",
    rationale: "Inline styles go around the theme, and cannot be shared or overridden.",
    wordings: () => [
      { bans: phrase`inline (styles?|styling|css)`, guideline: true, samples: ["No inline styles."] },
      {
        says: phrase`tailwind( ?css)?( classes| utilities)? for (all )?styling`,
        soft: true,
        samples: ["Use Tailwind for styling."]
      }
    ],
    examples: {
      valid: [{ path: "bar.tsx", code: "<p style={{ width: share }} />" }],
      invalid: [{ path: "bar.tsx", code: "<p style={{ padding: 16 }} />", at: "style={{ padding: 16 }}" }]
    },
    appliesTo: (path) => /\.[jt]sx$/.test(path) && !/e-?mails?|opengraph|\bog\b|\.stories\./i.test(path),
    mayMatch: (text) => text.includes("style="),
    message: "This style is inline. Use a class.",
    nodes: {
      JSXAttribute: ({ name, value }) =>
        name.name === "style" &&
        value?.type === "JSXExpressionContainer" &&
        value.expression.type === "ObjectExpression" &&
        value.expression.properties.every((one) => one.type === "Property" && one.value.type === "Literal")
    }
  }),
  nodeRule({
    id: "no-unsafe",
    summary: "An `unsafe` block in Rust without a `SAFETY` comment before it.",
    rationale: "The compiler cannot check an unsafe block, so a reader needs to know why it is sound.",
    wordings: () => [
      {
        bans: phrase`unsafe(?=$|[.,;]| (code|blocks?|unless|rust))`,
        allLanguages: true,
        samples: ["Avoid `unsafe` code."]
      }
    ],
    examples: {
      valid: [{ path: "a.rs", code: "fn f() {\n    // SAFETY: p is not null.\n    unsafe { *p };\n}" }],
      invalid: [{ path: "a.rs", code: "fn f() { unsafe { *p }; }", at: "unsafe { *p }" }]
    },
    appliesTo: (path) => path.endsWith(".rs"),
    mayMatch: (text) => text.includes("unsafe"),
    message: "This block is unsafe. Use safe code, or say under `// SAFETY:` why it is sound.",
    patterns: {
      rust: { kind: "unsafe_block", not: { inside: { kind: "block", stopBy: "end", regex: "(?i)// *safety" } } }
    }
  })
]
