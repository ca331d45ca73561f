files:
  styles/main.scss: |
    @use "card";
  styles/_card.scss: |
    .card {
      width: (4px / 2);
      @warn "old card";
      color: $ink;
    }
command: sass styles/main.scss out.css
colour: sass --no-unicode --color styles/main.scss out.css
expect:
  - { file: styles/_card.scss, line: 2, column: 11, severity: warning, code: slash-div, message: "Using /" }
  - { file: styles/_card.scss, line: 3, column: 3, severity: warning, message: old card }
  - { file: styles/_card.scss, line: 4, column: 10, severity: error, message: Undefined variable }
