files:
  src/family.pl: |
    parent(ann, bob).
    parent(bob, cy).
    grand(X, Z) :- parent(X, Y), parent(W, Z).
    sibling(X, Y) :- parent(P, X) parent(P, Y).
command: swipl --on-error=status -g halt src/family.pl
failed: true
expect:
  - { file: src/family.pl, line: 3, severity: warning, message: "Singleton" }
  - { file: src/family.pl, line: 4, severity: error, message: "Operator expected" }
