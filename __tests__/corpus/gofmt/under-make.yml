files:
  cart/cart.go: |
    package cart
    func  F() {}
  cart/till.go: |
    package cart
    var  n = 1
  cart/ok.go: |
    package cart
  Makefile: |
    check:
    	ls cart/ok.go
    	@echo
    	@echo
    	! gofmt -l . | grep .
command: make check
failed: true
expect:
  - { file: cart/cart.go, severity: error, message: formatter would change }
  - { file: cart/till.go, severity: error, message: formatter would change }
