files:
  app/a.py: |
    x: int = "a"
    print(totl)
command: ty check app
expect:
  - { file: app/a.py, line: 1, column: 10, severity: error, code: invalid-assignment, message: not assignable }
  - { file: app/a.py, line: 2, column: 7, severity: error, code: unresolved-reference, message: totl }
