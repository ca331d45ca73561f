files:
  a.pp: |
    notify { "a": }
  b.pp: |
    notify { 'b': } 
command: puppet-lint a.pp b.pp
expect:
  - { file: a.pp, line: 1, severity: warning, code: double_quoted_strings, message: no variables }
  - { file: b.pp, line: 1, severity: error, code: trailing_whitespace, message: whitespace }
