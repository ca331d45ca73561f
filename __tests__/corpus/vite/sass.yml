files:
  package.json: |
    { "type": "module" }
  index.html: |
    <script type="module" src="/src/main.js"></script>
  src/main.js: |
    import "./a.scss";
  src/lib.ts: |
    export const a = 1;
    const = 2;
  src/a.scss: |
    a {
     color: $ink;
    }
command: vite build
failed: true
expect:
  - { file: src/a.scss, line: 2, column: 9, severity: error, message: Undefined variable }
