files:
  cart/cart.go: |
    package cart
    func  F() {}
  cart/till.go: |
    package cart
    var  n = 1
  cart/ok.go: |
    package cart
command: "! gofmt -l . | grep ."
failed: true
expect:
  - { file: cart/cart.go, severity: error, message: only listed this file }
  - { file: cart/till.go, severity: error, message: only listed this file }
