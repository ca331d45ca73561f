files:
  a.pl: |
    open(FH, "a");
  b.pl: |
    use strict;
    eval "1";
command: perlcritic a.pl b.pl
expect:
  - { file: a.pl, line: 1, severity: error, message: Bareword }
  - { file: a.pl, line: 1, severity: error, message: Two-argument }
  - { file: a.pl, line: 1, severity: error, message: strictures }
  - { file: b.pl, line: 2, severity: error, message: Expression form }
