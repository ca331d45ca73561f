files:
  src/main.ts: |
    console.log(1);
    import "./absent";
  src/bad.ts: |
    const a = 1;
    const b = ;
  src/run.ts: |
    const item: any = {};
    console.log(item.price.net);
command: |
  bun build src/main.ts --outdir out
  bun build src/bad.ts --outdir out
  bun src/run.ts
expect:
  - { file: src/main.ts, line: 2, column: 8, severity: error, message: Could not resolve }
  - { file: src/bad.ts, line: 2, column: 11, severity: error, message: Unexpected }
  - { file: src/run.ts, line: 2, severity: error, message: TypeError }
