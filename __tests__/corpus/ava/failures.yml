files:
  package.json: |
    { "type": "module" }
  src/cart.js: |
    export const net = (item) => item.price.net;
  test/a.js: |
    import test from 'ava';
    import { net } from '../src/cart.js';
    test('sum', (t) => {
      t.is(1 + 1, 3);
    });
    test('throws', () => {
      net({});
    });
    test('passes', (t) => t.pass());
  test/b.js: |
    import test from 'ava';
    throw new Error('no fixture');
command: ava
expect:
  - { file: test/b.js, line: 2, severity: error, message: no fixture }
  - { file: test/a.js, line: 4, column: 5, severity: error, message: Difference }
  - { file: src/cart.js, line: 1, severity: error, message: "a › throws" }
