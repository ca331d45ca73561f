command: c++ "$PWD/unit tests/seats.cc" -lgtest -lgtest_main -o seats && ./seats --gtest_output=xml
keep: [test_detail.xml]
files:
  unit tests/seats.cc: |
    #include <gtest/gtest.h>
    #include <stdexcept>

    TEST(Seats, Fit) {}
    TEST(Seats, Count) { EXPECT_EQ(40, 39); }
    TEST(Seats, Throw) { throw std::runtime_error("no deck"); }
    TEST(Seats, DISABLED_Winter) {}
tests: { passed: 1, failed: 2, skipped: 1, flaky: 0 }
expect:
  - [error, unit tests/seats.cc:5, '^Seats.Count\W+Expected equality of these values:\s+40\s+39$']
  - [error, unit tests/seats.cc:6, '^Seats.Throw.*no deck']
