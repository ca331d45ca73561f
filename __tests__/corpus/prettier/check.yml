files:
  src/a.js: |
    const spare = 1
    if (a == 2) { debugger; }
  src/ok.js: |
    export const a = 1;
  src/b.css: |
    a{color:red}
  src/bad.js: |
    const = 1;
command: NO_COLOR=1 prettier --check src
colour: FORCE_COLOR=1 prettier --check src
expect:
  - { file: src/a.js, severity: error, message: reformat }
  - { file: src/b.css, severity: error, message: reformat }
  - { file: src/bad.js, line: 1, column: 7, severity: error, message: Unexpected token }
