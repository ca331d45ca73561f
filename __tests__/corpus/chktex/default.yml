files:
  doc.tex: |
    See \ref{a} ...
command: chktex -q doc.tex
expect:
  - { file: doc.tex, line: 1, severity: warning, code: "2", message: Non-breaking }
  - { file: doc.tex, line: 1, severity: warning, code: "11", message: ellipsis }
  - { file: doc.tex, line: 1, severity: warning, code: "26", message: punctuation }
