import { Project } from "./project.ts"

const json = (value: object) => `${JSON.stringify(value, undefined, 2)}\n`

const cart = (imports: string, body: string) => `import { type Money, add, times } from "./money.ts"
${imports}
export interface Item {
  readonly name: string
  readonly price: Money
  readonly quantity: number
}

export const subtotal = (items: ReadonlyArray<Item>): Money =>
  items.map((item) => times(item.price, item.quantity)).reduce(add, { cents: 0 })
${body}`

const shop = {
  ".gitignore": "node_modules\n",
  "AGENTS.md": `# Working on the shop

- Relative imports must use the \`.ts\` extension.
- Do not use \`console.log\`; call the logger instead.
- No banner comments.
- Comments say what the code is, never how it changed.
- Keep prices in whole cents.
`,
  "package.json": json({
    name: "shop",
    private: true,
    type: "module",
    scripts: { typecheck: "tsc --noEmit", lint: "eslint src" },
    devDependencies: { eslint: "*", typescript: "*", "typescript-eslint": "*" }
  }),
  "tsconfig.json": json({
    compilerOptions: {
      strict: true,
      target: "ES2022",
      module: "ESNext",
      moduleResolution: "Bundler",
      allowImportingTsExtensions: true,
      noEmit: true,
      types: []
    },
    include: ["src"]
  }),
  "eslint.config.js": `import typescript from "typescript-eslint"

export default [
  { files: ["src/**/*.ts"], languageOptions: { parser: typescript.parser }, rules: { "prefer-const": "error" } }
]
`,
  "src/money.ts": `export interface Money {
  readonly cents: number
}

export const add = (a: Money, b: Money): Money => ({ cents: a.cents + b.cents })

export const times = (money: Money, factor: number): Money => ({ cents: Math.round(money.cents * factor) })
`,
  "src/cart.ts": cart("", "")
}

const change = {
  "src/coupon.ts": `import { type Money, times } from "./money"

// ==================== Coupons ====================
export interface Coupon {
  readonly code: string
  readonly percentOff: number
}

export const applyCoupon = (price: Money, coupon: Coupon): Money => {
  let share = 1 - coupon.percentOff / 100
  console.log("applying", coupon.code)
  return times(price, share)
}
`,
  "src/cart.ts": cart(
    `import { applyCoupon, type Coupon } from "./coupon.ts"\n`,
    `
// Changed to take a coupon instead of a flat discount
export const total = (items: ReadonlyArray<Item>, coupon?: Coupon): Money => applyCoupon(subtotal(items), coupon)
`
  )
}

/** A small shop with an AGENTS.md, tsc and ESLint, and a pull request to it. Close `project.github` when done. */
export const openSample = async () => {
  const project = await Project.create(shop)
  return project.open(change, {
    title: "Take coupons at checkout",
    branch: "coupons",
    body: "Adds `applyCoupon` in `src/coupon.ts`, and a cart `total` that takes a coupon's percentage off the subtotal."
  })
}

/** Runs the bundled action on the sample, and gives the run and the review that it posted. */
export const reviewSample = async () => {
  const pull = await openSample()
  try {
    const run = await pull.run({ install: true })
    const { head, title } = pull.state
    const comments = pull.threads.map(({ body, line, path, startLine = line }) => {
      const source = pull.project.store.git("show", `${head}:${path}`).split("\n")
      return { path, startLine, line, code: source.slice(startLine - 1, line), body }
    })
    return { title, run, summary: pull.summary, comments, serverUrl: pull.project.github.url }
  } finally {
    pull.project.github.close()
  }
}
