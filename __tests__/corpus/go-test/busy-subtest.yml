files:
  go.mod: |
    module example.com/wheel

    go 1.22
  wheel.go: |
    package wheel

    func Spin(turns int) int {
    	for turns != 0 { turns |= 1 }
    	return turns
    }
  wheel_test.go: |
    package wheel

    import "testing"

    func TestSpin(t *testing.T) {
    	t.Run("five", func(t *testing.T) {
    		Spin(5)
    	})
    }
command: GOMAXPROCS=1 go test -timeout 1s ./...
expect:
  - { file: wheel.go, line: 4, severity: error, message: "test timed out" }
