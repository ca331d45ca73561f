files:
  package.json: |
    { "type": "module" }
  lost/index.html: |
    <script type="module" src="./main.js"></script>
  gone/index.html: |
    <script type="module" src="./main.js"></script>
  bad/index.html: |
    <script type="module" src="./main.js"></script>
  ts/index.html: |
    <script type="module" src="./main.js"></script>
  bare/index.html: |
    <script type="module" src="./main.js"></script>
  risky/index.html: |
    <script type="module" src="./main.js"></script>
  lost/main.js: |
    import "./absent.js";
  gone/main.js: |
    import { gone } from "./lib.js";
    console.log(gone);
  gone/lib.js: |
    export const a = 1;
  bad/main.js: |
    console.log(1);
    const = 2;
  ts/main.js: |
    import "./lib.ts";
  ts/lib.ts: |
    export const a = 1;
    const = 2;
  bare/main.js: |
    import "absent";
  risky/main.js: |
    console.log(1);
    eval("1");
command: for name in lost gone bad ts bare risky; do vite build $name; done
expect:
  - { file: lost/main.js, severity: error, message: Could not resolve }
  - { file: gone/main.js, line: 1, column: 10, severity: error, message: is not exported }
  - { file: bad/main.js, line: 2, column: 7, severity: error, message: Unexpected token }
  - { file: ts/lib.ts, line: 2, column: 7, severity: error, message: Expected identifier }
  - { file: bare/main.js, severity: error, message: failed to resolve }
  - { file: risky/main.js, line: 2, column: 1, severity: warning, message: Use of eval }
