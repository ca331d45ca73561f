files:
  package.json: |
    { "type": "module" }
  index.html: |
    <script type="module" src="/src/main.js"></script>
  src/main.js: |
    console.log(1);
    import "./absent.js";
command: vite build
expect:
  - { file: src/main.js, line: 2, column: 8, severity: error, code: UNRESOLVED_IMPORT, message: Could not resolve }
