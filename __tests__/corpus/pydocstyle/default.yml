files:
  app/a.py: |
    def f():
        """returns one"""
command: pydocstyle app
expect:
  - { file: app/a.py, line: 1, severity: warning, code: D100, message: Missing }
  - { file: app/a.py, line: 2, severity: warning, code: D400, message: period }
  - { file: app/a.py, line: 2, severity: warning, code: D401, message: imperative }
  - { file: app/a.py, line: 2, severity: warning, code: D403, message: capitalized }
