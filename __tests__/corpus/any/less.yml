files:
  styles/main.less: |
    @import "parts.less";
    body { margin: 0; }
  styles/parts.less: |
    @gap: 4px;
    .card {
      padding: @gutter;
    }
command: lessc styles/main.less
failed: true
expect:
  - { file: styles/parts.less, line: 3, severity: error, message: "@gutter is undefined" }
