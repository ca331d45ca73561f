// How test frameworks mark a failed test. Each pattern has a sample of the lines that it reads above it.

/** The heading of a failed test. */
export const FAILED_TEST = [
  // not ok 3 - adds
  /^\s*not ok\b/,
  // --- FAIL: TestAdd      [  FAILED  ] Cart.Adds      FAIL in (adds) (cart_test.clj:9)
  /^\W*FAIL(?:ED|URE)?\b[\]:!\s]+\S/,
  // ERROR in (adds) (cart_test.clj:9)      ERROR: test_add (CartTest)      [err]: adds in cart.tcl
  /^\W*(?:ERROR in \(|ERROR: test|\[(?:err|[Ff]ail|failed|exception)\]:? +\S)/,
  // test_add ... FAIL      CartTest > adds FAILED      Cart.Adds [FAIL]      adds: FAIL (0.1s)
  /^\s*\S.*(?:[ .:[*]FAIL(?:ED)?\W*(?:\([^()]*\))?$|\.\.\. ?ERROR$)/,
  // - should add *** FAILED ***      adds(CartTest)  Time elapsed: 0.1 s  <<< ERROR!      Test #2: adds ...***Failed
  /<<< (?:FAILURE|ERROR)!|\*\*\* (?:FAILED|ABORTED) \*\*\*|\*\*\*(?:Failed|Exception|Timeout)|\*failed\*/,
  // ✗ adds      [-] adds 12ms
  /^\s*(?:[✗✘✖✕×❌●] +(?!Console$)\S|\[-\] \S.* [\d.]+m?s)/u,
  // ── Failure (test-cart.R:9): adds      Failure → spec/cart_spec.lua @ 9
  /^\W*(?:\d+[.)] )?(?:Failure(?::| [([→-])|Error(?: \([^()]+:\d[^()]*\)| →| ->))/,
  // 1) Error:
  /^\W*\d+[.)] Error:|^Error:$/,
  // #   Failed test 'adds'      Failed Cart.Adds [3 ms]
  /^\s*#\s+Failed test|^\s*Failed \S.* \[[<\d].*s\]$/,
  // Test Case '-[Cart testAdds]' failed      cart_SUITE:adds failed on line 9
  /\bTest(?: [Cc]ase)? (?:['"].+['"]|\S+) failed\b|^\w+:\w+ failed on line/,
  // ____ test_add ____      ---- adds stdout ----
  /^_{3,} (?!summary )\S.* _{3,}$|^---- \S.* stdout ----$/,
];

// 1) Cart adds
/** A failed test if a complaint follows, else an item of any list. */
export const NUMBERED = /^\s*\d+\) +\S/;
