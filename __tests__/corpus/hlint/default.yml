files:
  A.hs: |
    f xs = concat (map id xs)
    g x = (x)
command: hlint A.hs
expect:
  - { file: A.hs, line: 1, column: 8, severity: warning, message: concatMap id xs }
  - { file: A.hs, line: 1, column: 16, severity: warning, message: Redundant map }
  - { file: A.hs, line: 2, column: 7, severity: warning, message: Redundant bracket }
