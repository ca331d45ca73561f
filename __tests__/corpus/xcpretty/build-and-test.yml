writtenFrom: xcpretty's default formatter, from memory
files:
  Shop/Cart.swift: |
    func f() {
      let spare = 1
      sum(totl)
    }
  ShopTests/CartTests.swift: |
    func testSum() {
      XCTAssertEqual(2, 3)
    }
expect:
  - { file: Shop/Cart.swift, line: 2, column: 7, severity: warning, message: never used }
  - { file: Shop/Cart.swift, line: 3, column: 7, severity: error, message: cannot find }
  - { file: ShopTests/CartTests.swift, line: 2, severity: error, message: testSum }
