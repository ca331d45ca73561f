files:
  boards/tiny.dts: |
    /dts-v1/;
    / {
      model = "tiny";
      led {
        pin = <4>
      };
    };
command: dtc -o /dev/null boards/tiny.dts
failed: true
expect:
  - { file: boards/tiny.dts, line: 6, severity: error, message: "syntax error" }
