import { testRule } from "../../../test/rule-tester.ts"
import { typeImports } from "./type-imports.ts"

const verbatim = { "tsconfig.json": '{ "compilerOptions": { "verbatimModuleSyntax": true } }' }
const options = { style: "separate" }
const rewritten = (from: string, to: string, use: string) => ({ code: `${from}\n${use}`, fixed: `${to}\n${use}` })

testRule(typeImports, {
  valid: [
    'import "a"; import {} from "b"; import { Unused } from "c"',
    'import { A } from "a"\nlet a: A\nexport { A }',
    'import { A } from "a"\nlet a: A = { A }',
    'import { A } from "a"\nclass B extends A {}',
    'import { A } from "a"\nimport B = A.B',
    'import { A } from "a"\ntype Box<A> = Array<A>',
    'import { Db } from "a"\n@Injectable() class S { constructor(db: Db) {} }',
    'import data from "./a.json"\ntype D = typeof data',
    { code: 'import React from "react"\nconst a: React.ReactNode = <p />', path: "a.tsx" },
    { code: '/** @jsx dom */\nimport { dom } from "a"\nconst a: dom.Node = <p />', path: "a.tsx" },
    {
      code: 'import Ui, { Group } from "a"\nconst a: Ui.Node | Group = <></>',
      path: "a.tsx",
      files: { "tsconfig.json": '{ "compilerOptions": { "jsxFactory": "Ui.make", "jsxFragmentFactory": "Group" } }' }
    },
    { code: 'import { Row } from "a"\nconst a: Row = <Row />', path: "a.tsx" }
  ],
  invalid: [
    rewritten('import * as A from "a"', 'import type * as A from "a"', "class B implements A.I {}"),
    rewritten('import A from "a"', 'import type A from "a"', "type T = typeof A"),
    rewritten('import { A, type B } from "a"', 'import type { A, B } from "a"', "export type { A, B }"),
    rewritten('import a, { B } from "a"', 'import a, { type B } from "a"', "a<B>()"),
    'import A, { b } from "a"\nb<A>()',
    { ...rewritten('import { A } from "a"', 'import { type A } from "a"', "let a: A"), files: verbatim },
    { code: 'import A from "a"\nlet a: A', files: verbatim },
    {
      ...rewritten('import { A } from "a"', 'import { type A } from "a"', "let a: A"),
      files: { "tsconfig.json": '{ "extends": "shared/base" }' }
    },
    {
      ...rewritten(
        'import { a, type B, C as D } from "a";',
        'import type { B, C as D } from "a";\nimport { a } from "a";',
        "a<B, D>()"
      ),
      options
    },
    { code: 'import { a /* why */, B } from "a"\na<B>()', options }
  ]
})
