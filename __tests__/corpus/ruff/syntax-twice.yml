files:
  app/a.py: |
    def total(cart) -> int
        return 0
# Ruff 0.3 tells of a syntax error in two forms.
command: ruff check --no-cache
expect:
  - { file: app/a.py, line: 1, column: 23, severity: error, message: Expected }
