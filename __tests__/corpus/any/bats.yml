files:
  test/cart.bats: |
    @test "passes" {
      true
    }

    @test "adds" {
      [ $((1 + 1)) -eq 3 ]
    }
command: bats test/cart.bats
failed: true
expect:
  - { file: test/cart.bats, line: 6, severity: error, message: adds }
