name: Release

on:
  push:
    tags: ["v1.*.*", "!v1.*-*"]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          cache: npm
      - run: npm audit --include=dev --audit-level=high
      - run: bash .ci/run
      - name: Check that the tag is the bundle's version
        run: test "v$(node dist/cli.js --version)" = "$GITHUB_REF_NAME"

  # A job of its own, so that no install script runs beside a token that can write.
  move-v1:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - run: |
          git tag --force v1 HEAD
          git push --force origin refs/tags/v1
