files:
  app/a.py: |
    import os
    def f(a=[]):
        return  a
  app/b.py: |
    def f(:
command: ruff format --no-cache --check
expect:
  - { file: app/a.py, line: 2, severity: error, message: would be reformatted }
  - { file: app/b.py, line: 1, column: 7, severity: error, code: invalid-syntax, message: Expected a parameter }
