import { fromLayouts } from '../layouts/from-layouts.js';

export const hardware = fromLayouts({
  name: 'hdl',
  reads: 'Verilator, Questa, Xcelium, Vivado and Quartus',
  aliases: ['verilator', 'questa', 'modelsim', 'xcelium', 'vivado', 'quartus'],
  prefilter: {
    lineStart: /%[WE]|(?:# )?\*\* \w|(?:CRITICAL )?[WE][A-Z]+: \[|(?:Critical )?[WE][a-z]+ \(\d/,
    afterColon: / \*[EWFN],/,
  },
  layouts: [
    {
      sample: '%Warning-WIDTH: rtl/a.v:3:7: Operator ASSIGN expects 8 bits',
      line: /%(?<severity>Warning|Error)(?:-(?<code>\w+))?: {place}: {message}/,
    },
    {
      sample: '# ** Error: (vlog-13069) rtl/a.sv(3): near "end": syntax error',
      line: /(?:# )?\*\* {severity}(?: \(suppressible\))?: (?:\({code}\) )?{file}\({line}\): {message}/,
    },
    {
      sample: "xmvlog: *E,EXPSMC (rtl/a.sv,3|7): expecting a semicolon (';')",
      line: /\w+: \*(?<severity>[EWFN]),(?<code>\w+) \({file},{line}(?:\|{column})?\): {message}/,
    },
    {
      sample: 'WARNING: [Synth 8-3331] design has an unconnected port [/app/rtl/a.v:3]',
      line: /(?:CRITICAL )?(?<severity>WARNING|ERROR): \[(?<code>\w+ \d+-\d+)\] {message} \[(?<file>(?:[A-Z]:)?[^\s:[]+):{line}\]/,
    },
    {
      sample: 'Warning (10036): object "spare" assigned a value but never read File: /app/a.v Line: 3',
      line: /(?:Critical )?(?<severity>Warning|Error) \((?<code>\d+)\): {message} File: {file} Line: {line}/,
    },
  ],
});
