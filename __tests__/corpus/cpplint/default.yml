files:
  src/a.cc: |
    int main(){ 
      long n;
    }
command: cpplint src/a.cc
expect:
  - { file: src/a.cc, severity: warning, code: legal/copyright, message: No copyright }
  - { file: src/a.cc, line: 1, severity: warning, code: whitespace/end_of_line, message: whitespace }
  - { file: src/a.cc, line: 1, severity: warning, code: whitespace/braces, message: Missing space }
  - { file: src/a.cc, line: 2, severity: warning, code: runtime/int, message: long }
