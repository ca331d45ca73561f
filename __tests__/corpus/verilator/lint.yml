files:
  a.v: |
    module a(input [3:0] i, output o);
      assign o = i;
    endmodule
command: verilator --lint-only a.v
expect:
  - { file: a.v, line: 2, column: 12, severity: warning, code: WIDTH, message: expects 1 bits }
