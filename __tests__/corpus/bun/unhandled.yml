files:
  src/cart.ts: |
    export const net = (item) => item.price.net;
  cart.test.ts: |
    import { expect, test } from 'bun:test';
    test('eq', () => {
      expect({a:1}).toEqual({a:2});
    });
    test('slow', async () => {
      await Bun.sleep(300);
    }, 50);
  b.test.ts: |
    import './gone';
  c.test.ts: |
    const a = 1;
    throw new Error('top');
command: bun test
failed: true
expect:
  - { file: b.test.ts, severity: error, message: Cannot find module }
  - { file: c.test.ts, line: 2, severity: error, message: top }
  - { file: cart.test.ts, line: 3, severity: error, message: toEqual }
