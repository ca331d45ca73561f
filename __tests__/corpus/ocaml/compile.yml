files:
  src/a.ml: |
    let a = 1
    let f x = let spare = 2 in x
    let g = function
      | 1 -> 2
      | 2 -> 3
  src/b.ml: |
    let a = 1
    let b = a + "x"
  src/c.ml: |
    let a = (1
    let b = 2
command: |
  ocamlc -w +a-70 -c src/a.ml
  ocamlc -c src/b.ml
  ocamlc -c src/c.ml
  ocamlc -w +26 -warn-error +26 -w -8 -c src/a.ml
expect:
  - { file: src/a.ml, line: 3, column: 9, severity: warning, code: partial-match, message: not exhaustive }
  - { file: src/a.ml, line: 2, column: 15, severity: warning, code: unused-var, message: spare }
  - { file: src/b.ml, line: 2, column: 13, severity: error, message: int }
  - { file: src/c.ml, line: 2, severity: error, message: Syntax error }
  - { file: src/a.ml, line: 2, severity: error, code: unused-var, message: spare }
