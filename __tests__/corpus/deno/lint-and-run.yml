files:
  main.ts: |
    const spare  = 1;
    throw new Error("no luck");
command: |
  deno lint main.ts
  deno run main.ts
  deno fmt --check main.ts
expect:
  - { file: main.ts, line: 1, column: 7, severity: error, code: no-unused-vars, message: never used }
  - { file: main.ts, line: 2, column: 7, severity: error, message: no luck }
  - { file: main.ts, severity: error, message: reformat }
