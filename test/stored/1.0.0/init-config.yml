# yaml-language-server: $schema=https://raw.githubusercontent.com/bylaws-dev/bylaws/v1/bylaws.schema.json

# What is set here outranks the convention documents. `bylaws rules` shows what is in force.

# Files that no rule reads, such as "fixtures/**".
ignore: []

# Each is auto, off or a command.
tools:
  typecheck: auto
  lint: auto

# Each is off, warning, error, or a map such as { severity: error, style: kebab, files: ["src/**"] }.
rules: {}
