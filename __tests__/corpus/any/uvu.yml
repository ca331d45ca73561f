files:
  test/cart.js: |
    const { test } = require('uvu');
    const assert = require('uvu/assert');
    test('adds', () => {
      assert.is(1 + 1, 3);
    });
    test('lists', () => {
      assert.equal([1, 2], [1, 3]);
    });
    test.run();
command: uvu test
failed: true
expect:
  - { file: test/cart.js, line: 4, severity: error, message: strictly equal }
  - { file: test/cart.js, line: 7, severity: error, message: deeply equal }
