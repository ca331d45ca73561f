import type { Layout } from '../../layouts/layout.js';

/** `file(line)`, as in Pascal, D, Nim, Intel's compilers, PC-lint and whatever imitates MSBuild. */
export const IN_BRACKETS: Layout[] = [
  {
    sample: 'src/a.f90(3): (col. 7) remark #15300: LOOP WAS VECTORIZED',
    line: /{file}\({line}(?:,\d+)?\): (?:\(col\. |col: ){column}\)? {severity}(?: (?<code>#?\w+))?: {message}/,
  },
  {
    sample: 'web/a.scss(3,7): Warning shorthand-values : margin can be shorter',
    line: /{file}\({line}(?:, ?{column}(?:,{endLine},{endColumn})?)?\) ?: {1,3}(?:Hint (?=w))?(?<severity>{grade}|Deprecation|message)!?(?: {1,2}\(?(?<code>[#\w][\w./-]*)\)?)? ?[:,] *{message}/,
  },
  {
    sample: 'src/a.pas(3,7) Warning: Local variable "spare" not used',
    line: /{file}\({line}(?:, ?{column})?\) {severity}: {message}(?: \[{code}\])?/,
  },
  {
    sample: 'src/a.c(3,7): Msg(4:0240) This file contains a carriage return.',
    line: /{file}\({line},{column}\): (?<severity>Msg|Err)\(\d:(?<code>\d+)\) {message}/,
    grades: { Msg: 'warning' },
  },
];

/** `"file", line 3`, as in the compilers of Oracle, IBM, TI, Green Hills, Wind River and Analog Devices. */
export const IN_WORDS: Layout[] = [
  {
    sample: '"src/a.c", line 3.7: 1506-045 (S) Undeclared identifier totl.',
    line: /"{file}", line {line}(?:\.{column})?: (?<code>[A-Z]*[\d-]+) ?\((?<severity>[USEWI])\) {message}/,
  },
  {
    sample: '"src/a.c", line 3 (col. 7): warning #225-D: function declared implicitly',
    line: /"?{file}"?, line {line}(?:(?: \(col\. |, col(?:umn)? ){column}\)?)?: (?:\w+: +(?:\{D\} )?)?(?:catastrophic )?{severity}(?: \([A-Z]\w+\))?(?:,? \(?(?<code>[#\w][\w:-]*)\)?)?(?: \([\w ]+\))? ?:(?: +{message})?/,
    more: / {10}{message}/,
  },
  {
    sample: '"src/a.asm", WARNING! at line 3: [W0001] Unexpected trailing operand',
    line: /"{file}", {severity}! +at line {line}:(?: \[{code}\])?(?: {message})?/,
    more: / {2,}{message}/,
  },
  {
    sample: '"src/a.c",3  Severity-Low[MISRAC2012-Rule-8.4]:The definition has no declaration.',
    line: /"{file}",{line} +Severity-(?<severity>\w+)\[(?<code>[^\]]+)\]: ?{message}/,
  },
  {
    sample: 'manifests/a.pp - WARNING: double quoted string containing no variables on line 3 (check: quotes)',
    line: /{file} - (?<severity>ERROR|WARNING): {message} on line {line}(?: \(check: {code}\))?/,
  },
  {
    sample: 'src/a.c  3  Warning 534: Ignoring return value of function',
    line: /{file} {2}{line} {2}{severity} (?<code>\d+): {message}/,
  },
];

/** `file:line`, then a severity that is not spelt in GNU's way. */
export const WITH_COLONS: Layout[] = [
  {
    sample: 'views/a.haml:3:7 [W] LineLength: Line is too long. [96/80]',
    line: /{file}:{line}(?::{column}:?|:?(?= \[(?:[EWCRF]|warning|error)\])) \[(?<severity>[EWCRFI]|{grade})\]:? (?:(?<code>[A-Z][\w/]+): )?{message}/,
  },
  {
    sample: "Error: src/a.html:3:7 - error NG8001: 'shop-cart' is not a known element",
    line: /(?:Error: |Warning: )?{place}(?::| -)? {1,3}{severity} \(?(?<code>[A-Za-z#]{0,12}-?\d[\w.-]*|ts\(\d+\))\)?: {message}/,
  },
  {
    sample: 'src/a.js:3:7: WARNING - [JSC_UNREACHABLE_CODE] unreachable code',
    line: /{file}:{line}:{column}(?::| -)? {1,3}{severity}(?::| -| ) {0,9}(?:\[{code}\] )?{message}/,
  },
  // With no column, a level in capitals would be a logger's.
  {
    sample: 'src/a.h:3 Warning: Unsupported xml/html tag <item> found',
    line: /{file}:{line} (?<severity>Warning|Error): {message}/,
  },
  {
    sample: 'src/a.js:3: WARNING - unreachable code\n  return;\n  ^',
    line: /{file.js}:{line}: (?<severity>WARNING|ERROR) - (?:\[{code}\] )?{message}/,
    below: [/\s*\^+/],
    unless: undefined,
  },
  {
    sample: 'src/a.xml:3: parser error : Opening and ending tag mismatch',
    line: /{file}:{line}: (?:element [\w:-]+: )?(?:Schemas )?(?:parser|validity|namespace) {severity} : {message}/,
  },
  {
    sample: 'src/a.hx:3: characters 7-9 : Warning : Unused variable',
    line: /{file.hx}:{line}: (?:characters {column}-\d+|lines \d+-\d+) : (?:{severity} : )?{message}/,
  },
  {
    sample: 'manifests/a.pp:3:autoloader_layout:ERROR:shop not in autoload module layout',
    line: /{file}:{line}:(?<code>\w+):(?<severity>ERROR|WARNING):{message}/,
  },
];
