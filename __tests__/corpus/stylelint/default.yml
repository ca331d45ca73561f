files:
  .stylelintrc.json: |
    { "rules": { "color-no-invalid-hex": true, "block-no-empty": [true, { "severity": "warning" }] } }
  src/a.css: |
    a { color: #12; }
    b {}
command: stylelint src/a.css
expect:
  - { file: src/a.css, line: 1, column: 12, severity: error, code: color-no-invalid-hex, message: Invalid }
  - { file: src/a.css, line: 2, column: 3, severity: warning, code: block-no-empty, message: Empty }
