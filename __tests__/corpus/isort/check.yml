files:
  app/a.py: |
    import sys
    import os
    x = {  1:2 }
  app/ok.py: |
    y = 1
command: isort --check-only .
expect:
  - { file: app/a.py, severity: error, message: incorrectly sorted }
