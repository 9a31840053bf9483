name: Bylaws
description: Holds a pull request to the conventions that its repository has written down
branding:
  icon: book-open
  color: purple

inputs:
  github-token:
    description: The token that reads the pull request and posts the review.
    default: ${{ github.token }}
  config:
    description: The config's path in the repository, if it is not .github/bylaws.yml.
  working-directory:
    description: The folders in which to run typecheck and lint, one on each line. The root unless given. For a checkout with a path, start with that path.
  typecheck:
    description: A command, auto or off. Unless given, the config decides, and without a config it is auto.
  lint:
    description: A command, auto or off. Unless given, the config decides, and without a config it is auto.
  fail-on:
    description: "The least severe finding that fails the step: error, warning or never."
    default: error
  policy:
    description: "Whose config and convention documents judge a change: head or base."
    default: head
  label:
    description: A name for this job's summary. Jobs with the same label share one summary.
  max-comments:
    description: The most inline comments to have open, from 0 to 100. Other findings stand in the summary.
    default: "30"
  post-when-clean:
    description: Set to false to post nothing on a pull request without findings, unless there is a summary to turn green.
    default: "true"
  pull-request:
    description: The number of a pull request to review on a manual run.
  audit:
    description: Set to true to audit the tree on an event that would review a change, such as a push.
    default: "false"
  paths:
    description: The files, folders or globs to audit, one on each line. The whole tree unless given.
  shard:
    description: The part of an audit to run, as I/N, such as 2/4.
  audit-issue:
    description: Set to true, or to a title, to keep one issue up to date with the audit's findings.
    default: "false"
  reports:
    description: Saved reports to merge and publish instead of reviewing. Files, folders or globs, one on each line.

outputs:
  verdict:
    description: passed, failed, or incomplete when a check could not run.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report:
    description: The path of the JSON report, which holds every finding.
  sarif:
    description: The path of the SARIF log. It is not set when the review could not run at all.

runs:
  using: node24
  main: dist/action.js
