documents: [docs/style.md]
presets: [adt]
ignore: ["fixtures/**"]
tools: { typecheck: node typecheck.cjs, lint: false, timeout: 300 }
rules:
  no-console: off
  no-any: warning
  filename-case:
    - { style: pascal, files: ["src/components/**"] }
    - { style: kebab, files: ["src/**"], except: ["src/components/**"] }
  restricted-imports: { severity: error, modules: ["@shop/database"], files: ["packages/web/**"] }
  no-change-comments: { severity: off, files: ["docs/**"] }
custom:
  - id: no-sleep
    message: Wait for the event instead.
    why: A fixed wait is slow when it is long and flaky when it is short.
    selector: CallExpression[callee.name="sleep"]
    except: ["scripts/**"]
    valid: ["await once(server, 'listening')"]
    invalid: ["await sleep(100)"]
  - id: product-name
    severity: warning
    message: The name is GitHub.
    regex: '\bGithub\b'
    replacement: GitHub
    files: ["docs/**"]
  - { id: unused-suppression, message: Say why., regex: 'ts-expect-error$', files: ["web/**"] }
