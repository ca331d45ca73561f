files:
  tsconfig.json: |
    {}
  src/a.ts: |
    interface Item { n: number }
    export const item: Item = { n: "a" };
    export const b = totl;
command: tsc --noEmit
colour: tsc --noEmit --pretty
expect:
  - { file: src/a.ts, line: 2, column: 29, severity: error, code: TS2322, message: not assignable }
  - { file: src/a.ts, line: 3, column: 18, severity: error, code: TS2304, message: totl }
