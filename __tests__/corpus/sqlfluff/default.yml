files:
  q/a.sql: |
    SELECT a  from b where a=1 and a_very_long_name_of_a_column = another_very_long_name_of_a_column
command: sqlfluff lint --dialect ansi q
expect:
  - { file: q/a.sql, line: 1, column: 1, severity: error, code: LT05, message: too long }
  - { file: q/a.sql, line: 1, column: 9, severity: error, code: LT01, message: layout.spacing }
  - { file: q/a.sql, line: 1, column: 11, severity: error, code: CP01, message: upper }
  - { file: q/a.sql, line: 1, column: 18, severity: error, code: CP01, message: upper }
  - { file: q/a.sql, line: 1, column: 18, severity: error, code: LT14, message: new line }
  - { file: q/a.sql, line: 1, column: 25, severity: error, code: LT01, message: whitespace }
  - { file: q/a.sql, line: 1, column: 26, severity: error, code: LT01, message: whitespace }
  - { file: q/a.sql, line: 1, column: 28, severity: error, code: CP01, message: upper }
