command: gotestsum --format=dots --hide-summary=all --junitfile=junit.xml --rerun-fails=1 --packages=./... -- -count=1
keep: [junit.xml]
files:
  go.mod: |
    module example.com/ferry

    go 1.21
  fares/fares_test.go: |
    package fares

    import (
    	"os"
    	"testing"
    )

    func TestSplits(t *testing.T) {}

    func TestRounds(t *testing.T) {
    	t.Run("down", func(t *testing.T) {})
    	t.Run("up", func(t *testing.T) {
    		t.Log("three people")
    		t.Errorf("got %d, want 4", 10/3)
    	})
    }

    func TestWarmsUp(t *testing.T) {
    	if os.Mkdir("warm", 0o755) == nil {
    		t.Fatal("cold")
    	}
    }

    func TestRefunds(t *testing.T) { t.Skip("not sold yet") }
  seats/fares_test.go: |
    package seats

    import "testing"

    func TestFull(t *testing.T) {
    	t.Error("no seat is left")
    }
tests: { passed: 2, failed: 2, skipped: 1, flaky: 1 }
expect:
  - [error, fares/fares_test.go:14, "^TestRounds/up: got 3, want 4$"]
  - [error, seats/fares_test.go:6, "^TestFull: no seat is left$"]
  - [notice, fares/fares_test.go:20, "TestWarmsUp is flaky.*cold"]
