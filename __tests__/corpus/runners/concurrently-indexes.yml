files:
  package.json: |
    {"name": "shop", "private": true, "workspaces": ["packages/*"]}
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
  concurrently 'npm run check -w @shop/api' 'npm run check -w @shop/web'
expect:
  - { file: packages/api/sum.test.js, line: 2, severity: error, message: adds }
  - { file: packages/web/sum.test.js, line: 2, severity: error, message: adds }
