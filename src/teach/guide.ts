/** The part of the brief that is the same for every repository. A test loads and verifies its recipes. */

export const task = (configPath: string): string => `# Teach Bylaws this repository's conventions

Bylaws checks each pull request with fixed rules, and no language model. Add rules to \`${configPath}\` for the instructions at the end of this brief. Keep what the file already holds.

1. Read each document whole, and look at the code that it is about. The list below misses some instructions, and one sentence often holds several: write rules for all of them. Read the sentences that a built-in rule reads already too. It may cover only a part, and a rule of your own that quotes the sentence is firmer.
2. End each listed instruction with a rule that quotes it under \`from\`, or with an \`unchecked\` entry that gives the reason: it needs judgement, it is about how to work, it only describes, or this repository's linter already fails the build on it. If you are not sure of that, write the rule.
3. Run \`bylaws verify\`, and fix what it says, until it passes. Read the samples that it prints of today's code.
4. Run \`bylaws teach\` again, and go on until no instruction is left. Then run \`bylaws replay\` and read its findings.

Prefer a miss to a false alarm: obedient code must pass. But for each sentence, think of the two or three plainest changes by which a newcomer would break it, anywhere in the repository, and catch those. Turn "use X" into a ban on the usual alternatives to X, and "X goes in Y" into a ban on X everywhere outside Y, where X is known by its content, its ending or a word in its path. Turn "every X has Y" or "X implements Y" into a rule on each X that lacks Y, and "X needs a test" into \`requires-change\`. A check of the usual case is better than none. A finding quotes one sentence, so give each sentence a rule and a \`message\` of its own, even where another sentence's rule overlaps it. A review reports only what a change adds, so old violations are no reason to leave a rule out or to narrow it: where they are many, or the sentence says prefer, avoid or should, set \`severity: warning\`. A rule that is marked "Left off" is not enforced until you set it.`

export const recipes: string = `rules:
  restricted-imports: # a list has one setting for each sentence
    - from: { path: AGENTS.md, text: "Features never import each other." }
      isolated: ["src/features/*"]
      message: Share it through src/shared.
    - from: { path: AGENTS.md, text: "Only the db layer imports the driver." }
      modules: [pg, "src/db/internal/**"]
      except: ["src/db/**"]
      message: Go through src/db.
custom:
  - id: no-polling # syntax: $A is one node, $$$ or $$$REST any number
    from: { path: AGENTS.md, text: "Widgets never poll." }
    message: Subscribe to the event instead.
    pattern: setInterval($$$)
    files: ["src/widgets/**"]
    invalid: [{ path: src/widgets/a.ts, code: "setInterval(load, 5)" }]
    valid: [{ path: src/widgets/a.ts, code: "bus.on(load)" }]
  # The rest leave out from, message, valid and invalid, which each of your rules needs.
  - id: no-catch-all # an ast-grep rule object
    pattern: { kind: except_clause, regex: '^except Exception' }
    files: ["*.py"]
  - id: no-style-props # esquery, on the typescript-eslint tree
    selector: JSXAttribute[name.name="style"]
  - id: no-hex-colours # RE2, on any text
    regex: '#[0-9a-fA-F]{6}\\b.*'
    unless: 'var\\(--' # on the matched text
    files: ["*.css"]
  - id: handlers-validate # files like X must contain Y
    pattern: $SCHEMA.parse($$$)
    required: true
    unless: 'no input' # with required, also on the whole file
    files: ["src/handlers/**"]
  - id: no-env-files # forbidden paths, binary ones too
    path: [".env", ".env.*", "!.env.example"]
  - id: hook-names # each new file in scope must match
    path: ["use-*.ts", "index.ts"]
    required: true
    files: ["src/hooks/**"]
  - id: applied-migrations-stay
    path: ["migrations/**"]
    when: [modified, removed]
  - id: tests-stay # a deleted line that is added back nowhere
    removes: '\\b(it|test)\\('
    files: ["*.test.ts"]
  - id: commits-name-a-type # branch and title work in the same way
    commit: '\\A(feat|fix|chore)(\\(.+\\))?!?: '
    required: true
unchecked:
  - { from: { path: AGENTS.md, text: "Keep functions small." }, reason: Needs judgement. }`

export const traps: string = `- \`from.text\` is the sentence as listed below, or enough of its start to be unique, without the full stop. Any sentence of a document can be quoted, also one that is not listed.
- A custom rule has exactly one of selector, regex, pattern, path, removes, commit, branch and title. \`replacement\` gives a regex or a pattern a fix; add one only if it is always right.
- An example is \`{ path, code }\` at a path inside the rule's scope, which need not exist. For \`removes\`, the code is what gets deleted. For commit, branch and title it is a plain string. Make the valid one a near miss, and try the document's own good examples too. Each is also run after other code. Built-in rules need none.
- A glob without a slash matches at any depth. Quote one that starts with \`*\` or \`!\`. Scope a rule as widely as its sentence: new folders and every ending (\`.ts\`, \`.tsx\`, \`.js\`) count. Put the file that owns the banned thing under \`except\`; in \`path\`, take it back with \`!\`. A glob must match some file, unless \`when: [added]\` is set.
- RE2 has no lookaround and no backreferences: use \`unless\`. \`^\` and \`$\` match at each line, and \`\\A\` at the start. A regex matches in comments and strings too, so prefer pattern or selector for code. Write it in single quotes.
- A pattern is one whole expression or statement in TypeScript, JavaScript, Python, Go or Rust, and also reads the scripts of Vue and Svelte files. For a part of one, use \`{ pattern: { context: "class A { $F = $V }", selector: public_field_definition } }\` or a \`kind\`. \`has\` and \`inside\` look one level unless you add \`stopBy: end\`. A pattern matches its exact shape, so for TypeScript declarations, elements and imports a selector is safer.
- Templates, SQL, CSS, YAML, JSON and Markdown need a regex. Generated files and lockfiles are seen only by \`path\`.
- \`required\` reports a file that is new or that loses its match. To ask something of each function, class or element, match those that lack it, with \`:not(:has(…))\` or \`not: { has: … }\`.`
