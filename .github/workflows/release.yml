name: Release

on:
  push:
    tags: ["v1.*.*", "!v1.*-*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run
      - name: Check that the tag is the bundle's version
        run: test "v$(node dist/cli.js --version)" = "$GITHUB_REF_NAME"
      - name: Move v1
        run: |
          git tag --force v1 HEAD
          git push --force origin refs/tags/v1
