files:
  src/main.js: |
    import { gone } from "./lib.js";
    console.log(gone);
  src/lib.js: |
    export const a = 1;
  src/bad.js: |
    console.log(1);
    const = 2;
  src/lost.js: |
    import "./absent.js";
  src/risky.js: |
    console.log(1);
    eval("1");
    console.log(this);
command: for name in main bad lost risky; do rollup src/$name.js -o out.js; done
expect:
  - { file: src/main.js, line: 1, column: 10, severity: error, message: is not exported }
  - { file: src/bad.js, line: 2, column: 7, severity: error, message: Unexpected token }
  - { file: src/lost.js, severity: error, message: Could not resolve }
