files:
  package.json: |
    { "type": "module" }
  index.html: |
    <script type="module" src="/src/main.js"></script>
  src/main.js: |
    console.log(1);
    eval("1");
command: vite build
expect:
  - { file: src/main.js, line: 2, column: 1, severity: warning, code: EVAL, message: discouraged }
