files:
  src/a.js: |
    const spare = 1
    if (a == 2) { debugger; }
  src/bad.js: |
    const = 1;
command: oxlint src
expect:
  - { file: src/bad.js, line: 1, column: 7, severity: error, message: Unexpected token }
  - { file: src/a.js, line: 1, column: 7, severity: warning, code: "eslint(no-unused-vars)", message: never used }
  - { file: src/a.js, line: 2, column: 15, severity: warning, code: "eslint(no-debugger)", message: not allowed }
