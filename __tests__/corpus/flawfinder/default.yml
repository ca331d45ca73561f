files:
  a.c: |
    void f(char *s) {
      char b[9];
      strcpy(b, s);
    }
command: flawfinder --dataonly --quiet a.c
expect:
  - { file: a.c, line: 3, severity: error, code: buffer, message: Does not check }
  - { file: a.c, line: 2, severity: warning, code: buffer, message: Statically-sized }
