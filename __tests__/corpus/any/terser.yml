files:
  src/cart.js: |
    function total(a) {
      let sum = 0;
      return sum +;
    }
command: terser src/cart.js
failed: true
expect:
  - { file: src/cart.js, line: 3, severity: error, message: Unexpected token }
