version: 2
updates:
  # What dist/ bundles is among the development dependencies. After such an update, run `npm run bundle` and commit it.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      # Effect's packages must move together.
      effect:
        patterns: [effect, "@effect/*"]
      minor:
        update-types: [minor, patch]
    # docs/architecture.md says why these stay on their major versions.
    ignore:
      - dependency-name: typescript
        update-types: ["version-update:semver-major"]
      - dependency-name: effect
        update-types: ["version-update:semver-major"]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    groups:
      actions:
        patterns: ["*"]
