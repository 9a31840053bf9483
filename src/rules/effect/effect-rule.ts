import { isTestPath } from "../../domain/paths.ts"
import { defineRule, type Examples, type InvalidExample, type Rule } from "../rule.ts"
import { importsEffect } from "./effect-api.ts"

const exampleModules = /\b(?:Clock|Console|Context|Data|Effect|Layer|Option|Ref|Schema|ServiceMap)(?=\.)/g

const withImport = (given: InvalidExample | string): InvalidExample => {
  const example = typeof given === "string" ? { code: given } : given
  const { code = "", fixed } = example
  const modules = [...new Set(code.match(exampleModules))].sort()
  if (modules.length === 0 || /["']@?effect["'/]/.test(code)) return example
  const line = `import { ${modules.join(", ")} } from "effect"\n`
  return { ...example, code: line + code, ...(fixed !== undefined && { fixed: line + fixed }) }
}

/** Gives each example that has no import of Effect the one that it needs. */
export const withImports = ({ invalid, valid }: Examples): Examples => ({
  valid: valid.map(withImport),
  invalid: invalid.map(withImport)
})

/** Importing Effect brings a whole file under these rules, whatever else the change does. */
const effectImport = /["'](?:npm:)?@?effect["'/@]/

interface EffectRule<Options> extends Omit<Rule<Options>, "preset"> {
  /** What a file must spell somewhere to have a finding. Unlike `trigger`, it says nothing of a change's lines. */
  readonly mentions?: RegExp
}

/** A rule of the `effect` preset: it sees only the files that import Effect. */
export const defineEffectRule = <Options = unknown>({ mentions, ...rule }: EffectRule<Options>): Rule =>
  defineRule<Options>({
    ...rule,
    preset: "effect",
    examples: withImports(rule.examples),
    ...(rule.trigger && { trigger: new RegExp(`${rule.trigger.source}|${effectImport.source}`, rule.trigger.flags) }),
    syntax: (context) =>
      importsEffect(context.script) && mentions?.test(context.file.text) !== false ? rule.syntax?.(context) : undefined
  })

const testSupport = /(?:^|\/)(?:testing|test-?(?:utils|helpers)|__mocks__)\/|\.(?:tst|test-d|bench)\.\w+$/

/** Tests throw to fail, fake errors and clocks, and build a fresh layer each time, all on purpose. */
export const outsideTests = (path: string): boolean => !isTestPath(path) && !testSupport.test(path)

/** A component's props, nulls and dates belong to its framework. */
export const isComponentPath = (path: string): boolean => /\.[jt]sx$/.test(path)
