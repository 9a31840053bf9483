import { testRule } from "../../../test/rule-tester.ts"
import { noCommentedOutCode } from "./no-commented-out-code.ts"

testRule(noCommentedOutCode, {
  valid: [
    "// Callers do this\n// queue.push(job)\nrun()",
    "// For example:\n\n// queue.push(job)\nrun()",
    "/**\n * queue.push(job)\n */\nrun()",
    "// return early when the queue is empty;\nrun()",
    "// queue.push(job, handler x2)\nrun()",
    "// queue.push(job x 3)\nrun()",
    "// queue.push(jobs[], handler)\nrun()",
    "// queue.push(job)\nexport type Push = () => void",
    "// queue.open(), queue.close()\nrun()",
    "// const foo = load(...)\nrun()",
    "open();\n// Math.ceil(total / size)\nexpect(pages).toBe(3);",
    { path: "a.tsx", code: 'x = <p>\n  {/* Give it an icon like this: */}\n  {/* <Icon size="2" /> */}\n</p>' },
    { path: "a.tsx", code: "x = <p>\n  {/* The line below adds a footer. */}\n\n  {/* <Footer /> */}\n</p>" },
    "// The following call turns on tracing.\n\n// tracer.start(job)\nrun()",
    "run() // queue.push(job)",
    "// list.at(0)\nif (node.callee) report()",
    { path: "a.yml", code: "# run: queue.push(job);" }
  ],
  invalid: [
    { code: "// if (late) {\n//   retry(job)\n// }\nrun()", fixed: "run()" },
    { code: '/* import { a } from "./a" */\nrun()', fixed: "run()" },
    { code: "// console.log(job)\nrun()", fixed: "run()" },
    { path: "a.py", code: "# self.total = 0\nrun()", fixed: "run()" },
    { path: "a.go", code: "// n, err := read(f)\nrun()", fixed: "run()" },
    { path: "a.tsx", code: 'x = <p>\n  {/* <Old size="2" /> */}\n  <b />\n</p>', fixed: "x = <p>\n  <b />\n</p>" },
    { path: "a.tsx", code: "x = <p>\n  {/* Seasonal banner */}\n  {/* <Banner /> */}\n</p>" },
    "// function f() {\n\n//   queue.push(a)\n\n//   queue.push(b)\n\n//   queue.push(c)\n\n// }",
    "// TODO: restore with refunds\n\n// queue.push(job)\nrun()"
  ]
})
