command: RUST_BACKTRACE=0 cargo nextest run --no-fail-fast --test-threads=1
keep: [target/nextest/default/junit.xml]
files:
  .gitignore: |
    target/
  .config/nextest.toml: |
    [profile.default]
    retries = 1
    junit.path = "junit.xml"
  Cargo.toml: |
    [package]
    name = "ferry"
    version = "0.1.0"
    edition = "2021"
  src/lib.rs: |
    pub fn each(total: u32, people: u32) -> u32 {
        total / people
    }

    #[test]
    fn splits() {
        assert_eq!(each(10, 2), 5);
    }

    #[test]
    fn rounds_up() {
        assert_eq!(each(10, 3), 4);
    }

    #[test]
    fn nobody() {
        each(10, 0);
    }

    #[test]
    fn warms_up() {
        assert!(std::fs::create_dir("warm").is_err(), "cold");
    }
tests: { passed: 1, failed: 2, skipped: 0, flaky: 1 }
expect:
  - [error, src/lib.rs:12, "rounds_up.*left: 3"]
  - [error, src/lib.rs:2, "nobody.*divide by zero"]
  - [notice, src/lib.rs:22, "warms_up is flaky.*cold"]
