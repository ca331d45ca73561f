files:
  .pug-lintrc: |
    { "disallowIdLiterals": true, "requireLowerCaseTags": true }
  views/cart.pug: |
    html
      body
        div#cart
          p Total
          SPAN none
command: pug-lint views/cart.pug
failed: true
expect:
  - { file: views/cart.pug, line: 3, severity: error, message: ID literals must }
  - { file: views/cart.pug, line: 5, severity: error, message: lower case }
