files:
  app/a.py: |
    import sys
    import os
    x = {  1:2 }
  app/ok.py: |
    y = 1
  my lib/b.py: |
    def f(:
command: black --check .
expect:
  - { file: app/a.py, severity: error, message: would reformat }
  - { file: my lib/b.py, line: 1, column: 7, severity: error, message: cannot parse }
