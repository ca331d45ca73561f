files:
  eslint.config.mjs: |
    export default [{ rules: { 'no-unused-vars': 'warn', 'no-undef': 'error' } }];
  src/a.js: |
    const spare = 1;
    totl();
  src/bad.js: |
    const = 1;
command: eslint src
expect:
  - { file: src/a.js, line: 1, column: 7, severity: warning, code: no-unused-vars, message: never used }
  - { file: src/a.js, line: 2, column: 1, severity: error, code: no-undef, message: totl }
  - { file: src/bad.js, line: 1, column: 7, severity: error, message: Parsing error }
