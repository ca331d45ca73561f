command: |
  eslint --format=checkstyle --output-file=lint.xml src
  eslint --format=@microsoft/eslint-formatter-sarif --output-file=lint.sarif src
keep: [lint.xml, lint.sarif]
files:
  eslint.config.mjs: |
    export default [{ rules: { 'no-undef': 'error', 'prefer-const': 'warn', 'no-debugger': 'error' } }];
  src/fare table.js: |
    let base = 10;
    export const each = (people) => base / persons;
    debugger; // eslint-disable-line no-debugger
expect:
  - [error, src/fare table.js:2, "^'persons' is not defined.$"]
  - [warning, src/fare table.js:1, "Use 'const' instead.$"]
