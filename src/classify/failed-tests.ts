// How test frameworks report a failure. Above each rule are samples of the lines that it matches.

/** The heading of a failed test. */
export const FAILED_TEST = {
  // not ok 3 - adds
  tap: /^\s*not ok\b/,
  // --- FAIL: TestAdd      [  FAILED  ] Cart.Adds      FAIL in (adds) (cart_test.clj:9)
  failFirst: /^\W*(?:FAIL(?:ED|URE)?|TIMEOUT)\b[\]:!\s]+\S/,
  // ERROR in (adds) (cart_test.clj:9)      ERROR: test_add (CartTest)      [err]: adds in cart.tcl
  errorFirst: /^\W*(?:ERROR in \(|ERROR: test|\[(?:err|[Ff]ail|failed|exception)\]:? +\S)/,
  // test_add ... FAIL      CartTest > adds FAILED      Cart.Adds [FAIL]      adds: FAIL (0.1s)      tidy.....Failed
  failLast: /^\s*\S.*(?:[ .:[*]FAIL(?:ED)?\W*(?:\([^()]*\))?$|\.\.\. ?(?:ERROR|Failed)$)/,
  // - should add *** FAILED ***      adds(CartTest)  Time elapsed: 0.1 s  <<< ERROR!      Test #2: adds ...***Failed
  stars: /<<< (?:FAILURE|ERROR)!|\*\*\* (?:FAILED|ABORTED) \*\*\*|\*\*\*(?:Failed|Exception|Timeout)|\*failed\*/,
  // ✗ adds
  cross: /^\s*[✗✘✖✕×❌●⨯][\uFE0E\uFE0F]? +(?!Console$)\S/u,
  // (1/9) [EXECUTE] (X) adds
  plainCross: /\] \(X\) \S/,
  // [-] adds 12ms
  pester: /^\s*\[-\] \S.* [\d.]+m?s/,
  // ── Failure (test-cart.R:9): adds      Failure → spec/cart_spec.lua @ 9
  failureTitle: /^\W*(?:\d+[.)] )?(?:Failure(?::| [([→-])|Error(?: \([^()]+:\d[^()]*\)| →| ->))/,
  // 1) Error:
  errorTitle: /^\W*\d+[.)] Error:|^Error:$/,
  // #   Failed test 'adds'      Failed Cart.Adds [3 ms]
  failedName: /^\s*#\s+Failed test|^\s*Failed \S.* \[[<\d].*s\]$/,
  // Test Case '-[Cart testAdds]' failed      cart_SUITE:adds failed on line 9      Test Failed at cart.jl:9
  testFailed: /\bTest(?: [Cc]ase)? (?:['"].+['"]|\S+) failed\b|^\w+:\w+ failed on line|\bTest Failed at /,
  // ____ test_add ____      ---- adds stdout ----
  banner: /^_{3,} (?!summary )\S.* _{3,}$|^---- \S.* stdout ----$/,
};

/** A failed test if a message follows, else an item of any list. */
export const NUMBERED = {
  // 1) Cart adds
  item: /^\s*\d+\) +\S/,
};

/** A check that did not hold. */
export const MISMATCH = {
  // Assertion failed      Failed asserting that …
  assertion: /assert\w*\b.*\b(?:fail|error)|Assertion\w*(?:Error|Fail)|failed assert|condition not satisfied/i,
  // expected 3 but got 4
  expectedBut: /\bexpect(?:ed|ing)\b.*\b(?:but|got|actual|found|received|to \w)/i,
  // Expected: 3      got 4, want 3
  expectedLabel:
    /^\W*(?:expected|actual|got|but got|received|wanted) ?:|\b(?:got|has|have)\b.*\b(?:want(?:ed)?|expected)\b/i,
  // 104 did not equal 105      3 != 4 (CartSpec.scala:9)
  notEqual: /(?:did|does) not (?:equal|match)|\bnot equal\b| \(\w+\.scala:\d+\)$/i,
};
