files:
  go.mod: |
    module example.com/shop

    go 1.22
  .golangci.yml: |
    version: "2"
    formatters:
      enable: [gofmt]
  cart/cart.go: |
    package cart

    import "os"

    func F() int {
    	os.Chdir("a")
    	n := 1
    	n = 2
    	return  n
    }
command: golangci-lint run
expect:
  - { file: cart/cart.go, line: 6, column: 10, severity: error, code: errcheck, message: is not checked }
  - { file: cart/cart.go, line: 9, severity: error, code: gofmt, message: not properly formatted }
  - { file: cart/cart.go, line: 7, column: 2, severity: error, code: ineffassign, message: ineffectual }
