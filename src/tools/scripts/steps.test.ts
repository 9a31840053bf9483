import { expect, it } from "vitest"
import { parsePackage } from "../packages.ts"
import { stepsOf } from "./steps.ts"

const scripts = {
  pretypes: "gen",
  types: "tsc",
  "lint:a": "oxlint",
  "lint:b": "eslint 'a && b'",
  own: "x $npm_package_name"
}
const packages = [parsePackage("", JSON.stringify({ scripts }))]

it.each([
  ["npm run types -- --pretty && knip", ["gen", "tsc --pretty", "knip"]],
  ["run-s lint:*", ["oxlint", "eslint 'a && b'"]],
  ["cd web && tsc\neslint", ["web: tsc", "web: eslint"]],
  ["pnpm -r types && knip", ["pnpm -r types", "knip"]],
  ...["export A=1 && tsc && eslint", "tsc || true && eslint", "A=1 npm run types", "npm run own", "cd $DIR && tsc"].map(
    (text) => [text, [text]] as [string, string[]]
  )
])("takes apart %s", (text, expected) => {
  const steps = stepsOf({ folder: "", text }, packages)
  expect(steps.map((step) => (step.folder ? `${step.folder}: ${step.text}` : step.text))).toEqual(expected)
})
