files:
  doc.tex: |
    \documentclass{article}
    \begin{document}
    See \ref{gone}.
    \input{parts/one}
    \nope
    \begin{lost}
    \end{document}
  parts/one.tex: |+
    Text (with a bracket.

    a^2 is a square.

command: pdflatex -interaction=nonstopmode -file-line-error doc.tex
expect:
  - { file: parts/one.tex, line: 3, severity: error, message: "Missing $" }
  - { file: parts/one.tex, line: 4, severity: error, message: "Missing $" }
  - { file: doc.tex, line: 5, severity: error, message: Undefined control }
  - { file: doc.tex, line: 6, severity: error, message: Environment lost }
