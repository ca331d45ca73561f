files:
  pyrefly.toml: ""
  app/a.py: |
    x: int = "a"
    print(totl)
command: pyrefly check app
expect:
  - { file: app/a.py, line: 1, column: 10, severity: error, code: bad-assignment, message: not assignable }
  - { file: app/a.py, line: 2, column: 7, severity: error, code: unknown-name, message: totl }
