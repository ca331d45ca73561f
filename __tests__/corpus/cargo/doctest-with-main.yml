files:
  Cargo.toml: |
    [package]
    name = "shop"
    version = "0.1.0"
    edition = "2021"
  src/lib.rs: |
    //! Counts.
    //!
    //! From nought
    //! up to
    //! eight.
    //!
    //! ```
    //! fn main() {
    //!     let first = shop::next(0);
    //!     assert!(first > 0);
    //!
    //!     assert!(first > 1);
    //! }
    //! ```

    /// ```
    /// shop::next(9);
    /// ```
    pub fn next(n: u32) -> u32 {
        assert!(n < 9);
        n + 1
    }

    /// ```
    /// let n = shop::zero();
    /// assert!(n == 0);
    /// let n = n + 1;
    /// assert!(n == 0);
    /// ```
    pub fn zero() -> u32 {
        0
    }
# For an example with a main of its own, rustdoc counts the lines from the example's start.
command: RUST_BACKTRACE=0 cargo test --offline --doc
expect:
  - { file: src/lib.rs, line: 12, severity: error, message: "first > 1" }
  - { file: src/lib.rs, line: 20, column: 5, severity: error, message: "n < 9" }
  - { file: src/lib.rs, line: 24, severity: error, message: "n == 0" }
