files:
  tsconfig.json: |
    { "compilerOptions": { "skipLibCheck": true }, "include": ["src"] }
  src/App.svelte: |
    <script lang="ts">
      let n: number = "a";
    </script>
    <img src="a.png" />{n}
command: svelte-check --output human-verbose
expect:
  - { file: src/App.svelte, line: 4, column: 1, severity: warning, message: alt attribute }
  - { file: src/App.svelte, line: 2, column: 7, severity: error, message: not assignable }
