files:
  package.json: |
    {"name": "shop", "private": true, "workspaces": ["packages/*"], "packageManager": "npm@11.0.0"}
  turbo.json: |
    {"tasks": {"check": {}}}
  sum.test.js: |
    test("adds", () => {
      expect(2 + 2).toBe(4);
    });
  packages/api/package.json: |
    {"name": "@shop/api", "version": "1.0.0", "scripts": {"check": "jest"}}
  packages/api/sum.test.js: |
    test("adds", () => {
      expect(2 + 2).toBe(5);
    });
  packages/web/package.json: |
    {"name": "@shop/web", "version": "1.0.0", "scripts": {"check": "jest"}}
  packages/web/sum.test.js: |
    test("adds", () => {
      expect(2 + 2).toBe(5);
    });
command: |
  export TURBO_TELEMETRY_DISABLED=1 TURBO_NO_UPDATE_NOTIFIER=1
  turbo run check --continue --no-daemon
expect:
  - { file: packages/api/sum.test.js, line: 2, severity: error, message: adds }
  - { file: packages/web/sum.test.js, line: 2, severity: error, message: adds }
