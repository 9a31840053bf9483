# yaml-language-server: $schema=../bylaws.schema.json
custom:
  - id: seeded-properties
    from: { path: CONTRIBUTING.md, text: "Seed every property test, and keep timings in `bench/`." }
    message: Give this property test a seed.
    selector: CallExpression[callee.object.name=/^(fc|FastCheck)$/][callee.property.name="assert"][arguments.length=1]
    files: ["*.test.ts"]
    invalid: [{ path: src/a.test.ts, code: "fc.assert(property)" }]
    valid: [{ path: src/a.test.ts, code: "fc.assert(property, { seed: 1 })" }]
  - id: no-timed-tests
    from: { path: CONTRIBUTING.md, text: "Seed every property test, and keep timings in `bench/`." }
    message: Measure time in bench/, not in a test.
    selector: CallExpression[callee.object.name=/^(performance|process)$/][callee.property.name=/^(now|hrtime)$/]
    files: ["*.test.ts"]
    invalid: [{ path: src/a.test.ts, code: "const start = performance.now()" }]
    valid: [{ path: src/a.test.ts, code: "const start = clock.now()" }]
  - id: no-module-mocks
    from: { path: CONTRIBUTING.md, text: "Test through real parts" }
    message: Test through the real module.
    selector: CallExpression[callee.object.name="vi"][callee.property.name=/^(mock|doMock)$/]
    files: ["*.test.ts"]
    invalid: [{ path: src/a.test.ts, code: 'vi.mock("./git.ts")' }]
    valid: [{ path: src/a.test.ts, code: 'vi.stubEnv("CI", "1")' }]
unchecked:
  - { from: { path: CONTRIBUTING.md, text: "After a change to the reader or a rule" }, reason: It is about how to work. }
  - { from: { path: CONTRIBUTING.md, text: "Keep each file to one job." }, reason: Needs judgement. }
  - { from: { path: CONTRIBUTING.md, text: "Effect owns I/O" }, reason: Needs judgement. }
  - { from: { path: CONTRIBUTING.md, text: "A figure stands once in the docs" }, reason: Needs judgement. }
  - { from: { path: CONTRIBUTING.md, text: "Write your own examples." }, reason: A text does not show who wrote it. }
  - { from: { path: CONTRIBUTING.md, text: "Configs, saved reports (version 1)" }, reason: Needs judgement. }
  - { from: { path: CONTRIBUTING.md, text: "Set the version in" }, reason: It is about how to work. }
