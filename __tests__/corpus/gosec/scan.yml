files:
  go.mod: "module till\n\ngo 1.21\n"
  main.go: |
    package main

    import (
    	"math/rand"
    	"os"
    )

    func main() {
    	os.Remove("drawer")
    	println(rand.Int())
    }
command: gosec -quiet ./...
expect:
  - { file: main.go, line: 9, severity: notice, code: G104 }
  - { file: main.go, line: 10, severity: error, code: G404 }
