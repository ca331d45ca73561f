command: gotestsum --junitfile=junit.xml ./...
keep: [junit.xml]
files:
  go.mod: |
    module example.com/ferry

    go 1.21
  fares/fares.go: |
    package fares

    func Each(total, people int) int {
    	return total / people
    }
  fares/fares_test.go: |
    package fares

    import "testing"

    func TestNobody(t *testing.T) {
    	Each(10, 0)
    }
tests: { passed: 0, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, fares/fares.go:4, "TestNobody.*integer divide by zero"]
