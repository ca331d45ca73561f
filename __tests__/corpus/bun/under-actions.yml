files:
  src/cart.ts: |
    export const net = (item) => item.price.net;
  cart.test.ts: |
    import { expect, test } from 'bun:test';
    import { net } from './src/cart';
    test('adds', () => {
      expect(1 + 1).toBe(3);
    });
    test('throws', () => {
      net({});
    });
    test('logs', () => {
      console.error(new Error('only logged'));
    });
command: GITHUB_ACTIONS=true bun test
failed: true
expect:
  - { file: cart.test.ts, line: 4, severity: error, message: adds }
  - { file: src/cart.ts, line: 1, severity: error, message: throws }
