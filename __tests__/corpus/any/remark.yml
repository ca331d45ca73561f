files:
  docs/guide.md: |
    # Guide

    See [the manual][manual].

    [spare]: ./spare.md

    1) First
command: remark --no-color --frail --no-stdout -u remark-preset-lint-recommended docs/guide.md
failed: true
expect:
  - { file: docs/guide.md, line: 3, severity: warning, message: "undefined definition" }
  - { file: docs/guide.md, line: 5, severity: warning, message: "unused definition" }
  - { file: docs/guide.md, line: 7, severity: warning, message: "list marker" }
