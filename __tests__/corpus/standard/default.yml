files:
  package.json: |
    {}
  src/a.js: |
    const spare = 1;
command: standard
expect:
  - { file: src/a.js, line: 1, column: 7, severity: error, code: no-unused-vars, message: never used }
  - { file: src/a.js, line: 1, column: 16, severity: error, code: semi, message: Extra }
