# `script` runs the committed bundle as it is, so that the hook installs nothing. It needs Node 20 or later on the PATH.
- id: bylaws
  name: Bylaws
  description: Hold the staged change to the conventions that the repository has written down.
  entry: dist/cli.js check --staged --no-tools
  language: script
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
