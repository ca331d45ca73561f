files:
  package.json: |
    { "type": "module" }
  src/cart.js: |
    export const net = (item) => item.price.net;
  src/bad.ts: |
    const a = 1;
    const = 2;
  test/bad.test.js: |
    import '../src/bad.ts';
  test/cart.test.js: |
    import { net } from '../src/cart.js';
    test('adds', () => {
      expect(1 + 1).toBe(3);
    });
    test('throws', () => {
      net({});
    });
command: vitest run --globals
expect:
  - { file: src/bad.ts, line: 2, severity: error, message: Unexpected token }
  - { file: test/cart.test.js, line: 3, severity: error, message: expected 2 }
  - { file: src/cart.js, line: 1, severity: error, message: throws }
