files:
  cart/cart.go: |
    package cart
    func  F() {}
  cart/till.go: |
    package cart
    var  n = 1
  cart/ok.go: |
    package cart
command: |
  ls cart/*.go
  echo "upload refused"
failed: true
