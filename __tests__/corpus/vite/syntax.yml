files:
  package.json: |
    { "type": "module" }
  index.html: |
    <script type="module" src="/src/main.js"></script>
  src/main.js: |
    import "./lib.ts";
  src/lib.ts: |
    export const a = 1;
    const = 2;
command: vite build
expect:
  - { file: src/lib.ts, line: 2, column: 7, severity: error, message: Unexpected token }
