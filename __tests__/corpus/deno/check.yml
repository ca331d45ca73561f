files:
  main.ts: |
    const a = 1;
    export const b: string = a;
    export const c: { n: number } = { n: "x" };
  lost.ts: |
    import "./absent.ts";
  bad.ts: |
    const a = 1;
    const = 2;
command: |
  deno check main.ts
  deno check lost.ts
  deno check bad.ts
expect:
  - { file: main.ts, line: 2, column: 14, severity: error, code: TS2322, message: not assignable }
  - { file: main.ts, line: 3, column: 35, severity: error, code: TS2322, message: not assignable }
  - { file: lost.ts, line: 1, column: 8, severity: error, code: TS2307, message: Cannot find }
  - { file: bad.ts, line: 2, column: 7, severity: error, message: Unexpected token }
