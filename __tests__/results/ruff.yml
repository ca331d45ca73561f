command: |
  ruff check --no-cache --select=F --output-format=rdjson --output-file=lint.json
  ruff check --no-cache --select=F --output-format=sarif --output-file=lint.sarif
keep: [lint.json, lint.sarif]
files:
  fares.py: |
    import os


    def label():
        return "10 € for", f"three", persons
expect:
  - [error|warning, fares.py:1, imported but unused]
  - [error|warning, fares.py:5, f-string without any placeholders]
  - [error|warning, fares.py:5, Undefined name]
