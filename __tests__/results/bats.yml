command: bats --report-formatter junit test; status=$?; sleep 1; exit $status
keep: [report.xml]
files:
  test/fares.bats: |
    @test "splits" {
      echo "ten by four"
      [ "$((10 / 4))" -eq 3 ]
    }

    @test "adds" {
      [ "$((1 + 1))" -eq 2 ]
    }
tests: { passed: 1, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, test/fares.bats:3, "splits.*-eq 3"]
