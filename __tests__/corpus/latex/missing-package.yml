files:
  doc.tex: |
    \documentclass{article}
    \usepackage{absent}
    \begin{document}
    \end{document}
command: pdflatex -interaction=nonstopmode doc.tex
expect:
  - { file: doc.tex, line: 3, severity: error, message: absent.sty }
