files:
  web/cart.css: |
    .cart {}

    .total {
      color: red;
      margin 0;
    }
command: csslint web/cart.css
failed: true
expect:
  - { file: web/cart.css, line: 1, severity: warning, message: Rule is empty }
  - { file: web/cart.css, line: 5, severity: error, message: Expected COLON }
