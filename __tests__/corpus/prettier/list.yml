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
command: prettier -l src/a.js src/b.css
failed: true
expect:
  - { file: src/a.js, severity: error, message: only listed this file }
  - { file: src/b.css, severity: error, message: only listed this file }
