files:
  rtl/counter.v: |
    module counter(input clk, output reg [3:0] q);
      always @(posedge clk) begin
        q <= q + 1
      end
    endmodule
command: iverilog -Wall -o /dev/null rtl/counter.v
failed: true
expect:
  - { file: rtl/counter.v, line: 4, severity: error, message: "syntax error" }
