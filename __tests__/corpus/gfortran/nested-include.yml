writtenFrom: gfortran 4, from memory
files:
  limits.inc: |2
          IF (DEPTH .NE. 0.0) CALL SINK
  common.inc: |2
          INCLUDE 'limits.inc'
expect:
  - { file: limits.inc, line: 1, severity: warning, message: Inequality }
