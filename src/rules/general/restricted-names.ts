import type { TSESTree } from "@typescript-eslint/types"
import * as Schema from "effect/Schema"
import { dottedNameOf } from "../../source/script/dotted-name.ts"
import { isComponent, languageOf } from "../../source/language.ts"
import type { Span } from "../../text/span.ts"
import { listOption } from "../list-option.ts"
import { escapeRegex, findIn, isInTestModule, ofKinds, prepareTree } from "../other-languages.ts"
import { defineRule, type FileContext, type Rule } from "../rule.ts"
import { adviceFor, definesReplacement, replacementOption } from "./replacement.ts"

const Options = Schema.Struct({
  names: listOption(
    "A name or member such as `Moment` or `Math.PI`, a decorator `@Inject`, an element `<img>`, or an attribute `onclick=`."
  ),
  replacement: replacementOption
})

const reporter =
  ({ file, options, report }: FileContext<typeof Options.Type>) =>
  (name: string, at: Span | TSESTree.Node): void => {
    if (options.names.includes(name) && !definesReplacement(file, options.replacement))
      report({ message: `\`${name}\` may not be used here. ${adviceFor(options.replacement)}`, at })
  }

const writtenNameOf = (node: TSESTree.Node): string => {
  const { members, root } = dottedNameOf(node)
  return root.type === "Identifier" ? [root.name, ...members].join(".") : ""
}

/** The places where a name is used, and not declared, imported or given to a property. */
const isUse = (node: TSESTree.Identifier): boolean => {
  const { parent } = node
  if (/^(?:Import|Export)/.test(parent.type) || ("id" in parent && parent.id === node)) return false
  return !("key" in parent && parent.key === node)
}

const mentions = (text: string, names: ReadonlyArray<string>): boolean =>
  names.some((name) => text.includes(name.replace(/^[<@]|[>=]$/g, "")))

export const restrictedNames: Rule = defineRule({
  id: "restricted-names",
  summary: "A use of a listed name, member, decorator, element or attribute.",
  rationale: "The repository has chosen another way to do this, and each direct use goes around it.",
  options: Options,
  addsUp: true,
  examples: {
    valid: [
      {
        path: "src/picture.tsx",
        code: "export const Picture = () => <img />",
        options: { names: ["<img>"], replacement: "<Picture>" }
      },
      { code: 'const word = "Math.PI"', options: { names: ["Math.PI"] } }
    ],
    invalid: [
      { path: "src/hero.tsx", code: "const hero = <img />", options: { names: ["<img>"] }, at: "img" },
      { path: "src/hero.vue", code: "<template><img /></template>", options: { names: ["<img>"] }, at: "img" },
      { code: "@Inject()\nclass Cart {}", options: { names: ["@Inject"] }, at: "@Inject()" },
      { path: "app/cart.py", code: "home = os.environ['HOME']", options: { names: ["os.environ"] }, at: "os.environ" }
    ]
  },
  inComponents: true,
  mayMatch: (text, { names }) => mentions(text, names),
  prepare: prepareTree,
  syntax: (context) => {
    const found = reporter(context)
    return {
      Identifier: (node) => isUse(node) && found(node.name, node),
      MemberExpression: (node) => found(writtenNameOf(node), node),
      Decorator: (node) =>
        found(
          `@${writtenNameOf(node.expression.type === "CallExpression" ? node.expression.callee : node.expression)}`,
          node
        ),
      JSXOpeningElement: ({ name }) =>
        ["<$>", "$"].forEach((form) =>
          found(
            form.replace("$", () => context.script.textOf(name)),
            name
          )
        ),
      JSXAttribute: ({ name }) =>
        ["$=", "$"].forEach((form) =>
          found(
            form.replace("$", () => context.script.textOf(name)),
            name
          )
        )
    }
  },
  text: (context) => {
    const { file, options } = context
    const found = reporter(context)
    if (isComponent(languageOf(file.path))) {
      for (const { 0: tag, index } of file.text.matchAll(/(?<=<)[A-Za-z][\w-]*/g)) {
        const isText =
          file.code[index] === tag[0] || file.comments.some(({ end, start }) => start <= index && index < end)
        if (!isText) found(`<${tag}>`, { start: index, end: index + tag.length })
      }
    }
    const regex = `^(?:${options.names.map((name) => escapeRegex(name.replace(/^@/, ""))).join("|")})$`
    const among = (...kinds: ReadonlyArray<string>) => ({ ...ofKinds(...kinds), regex })
    const patterns = {
      python: among("attribute", "identifier"),
      go: among("selector_expression", "qualified_type", "identifier"),
      rust: among("scoped_identifier", "scoped_type_identifier", "type_identifier", "identifier")
    }
    for (const at of findIn(file, patterns).filter(({ start }) => !isInTestModule(file, start))) {
      const name = file.text.slice(at.start, at.end)
      const isImport = /^\s*(?:from|import|use) /.test(file.lines(file.positionAt(at.start).line))
      if (!isImport) found(file.text[at.start - 1] === "@" ? `@${name}` : name, at)
    }
  }
})
