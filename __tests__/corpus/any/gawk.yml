files:
  bin/sum.awk: |
    BEGIN { sum = 0 }
    { sum += $1 }
    END { print sum + ) }
command: gawk -f bin/sum.awk /dev/null
failed: true
expect:
  - { file: bin/sum.awk, line: 3, severity: error, message: syntax error }
