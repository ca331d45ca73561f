files:
  src/main.rs: |
    fn  main() {}
command: rustfmt --check -l src/main.rs
failed: true
expect:
  - { file: src/main.rs, severity: error, message: only listed this file }
