files:
  app/a.py: |
    import os
    def f(a=[]):
        return  a
  app/b.py: |
    def f(:
command: ruff check --no-cache --select F,B --output-format concise
expect:
  - { file: app/a.py, line: 1, column: 8, severity: error, code: F401, message: imported but unused }
  - { file: app/a.py, line: 2, column: 9, severity: error, code: B006, message: mutable data }
  - { file: app/b.py, line: 1, column: 7, severity: error, code: invalid-syntax, message: Expected a parameter }
  - { file: app/b.py, line: 2, severity: error, message: unexpected EOF }
