# `script` runs the committed bundle as it is, so that the hooks install nothing. They need Node 20 or later on the PATH.
- id: bylaws
  name: Bylaws
  description: Hold the staged change, or the range of --from-ref and --to-ref, to the repository's written conventions.
  entry: dist/cli.js check --staged --no-tools
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit]

# pre-commit does not tell a hook about --all-files, so the whole tree has a hook of its own.
- id: bylaws-audit
  name: Bylaws audit
  description: Hold every tracked file to the repository's written conventions.
  entry: dist/cli.js audit --no-tools
  language: script
  pass_filenames: false
  always_run: true
  stages: [manual]
