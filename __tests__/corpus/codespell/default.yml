files:
  docs/a.md: |
    # Title
    ### Skipped 
    We recieve a wrod.
command: codespell
expect:
  - { file: docs/a.md, line: 3, severity: error, message: receive }
  - { file: docs/a.md, line: 3, severity: error, message: wrod }
