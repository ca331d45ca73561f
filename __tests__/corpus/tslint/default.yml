files:
  tslint.json: |
    { "rules": { "no-var-keyword": true, "quotemark": { "severity": "warning", "options": "single" } } }
  src/a.ts: |
    var a = 1;
    let b = "x";
command: |
  tslint src/a.ts
expect:
  - { file: src/a.ts, line: 1, column: 1, severity: error, code: no-var-keyword, message: Forbidden }
  - { file: src/a.ts, line: 2, column: 9, severity: warning, code: quotemark, message: should be }
