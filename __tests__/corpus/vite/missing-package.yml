files:
  package.json: |
    { "type": "module" }
  index.html: |
    <script type="module" src="/src/main.js"></script>
  src/main.js: |
    console.log(1);
    import "absent";
command: vite build
expect:
  - { file: src/main.js, severity: error, message: failed to resolve }
