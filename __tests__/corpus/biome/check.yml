files:
  src/a.js: |
    const spare = 1
    if (a == 2) { debugger; }
  src/ok.js: |
    export const a = "x" + 1 + b;
  src/b.css: |
    a{color:red}
  src/bad.js: |
    const = 1;
command: biome check --colors=off src
colour: biome ci --colors=force src
expect:
  - { file: src/ok.js, line: 1, column: 18, severity: notice, code: lint/style/useTemplate, message: Template literals }
  - { file: src/a.js, line: 1, column: 7, severity: warning, code: lint/correctness/noUnusedVariables, message: unused }
  - { file: src/a.js, line: 2, column: 7, severity: error, code: lint/suspicious/noDoubleEquals, message: unsafe }
  - { file: src/a.js, line: 2, column: 15, severity: error, code: lint/suspicious/noDebugger, message: debugger }
  - { file: src/a.js, severity: error, code: format, message: reformat }
  - { file: src/b.css, severity: error, code: format, message: reformat }
  - { file: src/bad.js, line: 1, column: 7, severity: error, code: parse, message: Expected an identifier }
  - { file: src/bad.js, line: 1, column: 10, severity: error, code: parse, message: instead found }
