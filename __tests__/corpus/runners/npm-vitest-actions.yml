files:
  package.json: |
    {"name": "shop", "private": true, "workspaces": ["packages/*"]}
  sum.test.js: |
    test("adds", () => {
      expect(2 + 2).toBe(4);
    });
  packages/api/package.json: |
    {"name": "@shop/api", "version": "1.0.0", "scripts": {"check": "vitest run --globals"}}
  packages/api/sum.test.js: |
    test("adds", () => {
      expect(2 + 2).toBe(4);
    });
  packages/web/package.json: |
    {"name": "@shop/web", "version": "1.0.0", "scripts": {"check": "vitest run --globals"}}
  packages/web/sum.test.js: |
    test("adds", () => {
      expect(2 + 2).toBe(5);
    });
command: |
  GITHUB_ACTIONS=true npm run check --workspaces
expect:
  - { file: packages/web/sum.test.js, line: 2, severity: error, message: adds }
