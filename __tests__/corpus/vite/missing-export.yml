files:
  package.json: |
    { "type": "module" }
  index.html: |
    <script type="module" src="/src/main.js"></script>
  src/main.js: |
    import { gone } from "./lib.js";
    console.log(gone);
  src/lib.js: |
    export const a = 1;
command: vite build
expect:
  - { file: src/main.js, line: 1, column: 10, severity: error, code: MISSING_EXPORT, message: is not exported }
