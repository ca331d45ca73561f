import type { Shape } from '../shapes/shape.js';
import { shaped } from '../shapes/shaped.js';

/** `file(line)`, as in Pascal, D, Nim, Intel's compilers, PC-lint and whatever imitates MSBuild. */
const IN_BRACKETS: Shape[] = [
  {
    sample: 'src/a.f90(3): (col. 7) remark #15300: LOOP WAS VECTORIZED',
    line: /{file}\({line}(?:,\d+)?\): (?:\(col\. |col: ){column}\)? {severity}(?: {code}| #\d+)?: {message}/,
  },
  {
    sample: 'web/a.scss(3,7): Warning shorthand-values : margin can be shorter',
    line: /{file}\({line}(?:, ?{column}(?:,{endLine},{endColumn})?)?\) ?: {1,3}(?<severity>{grade}|Deprecation)(?: {1,2}\(?(?<code>[#\w][\w./-]*)\)?)? ?[:,] *{message}/,
  },
  {
    sample: 'src/a.pas(3,7) Warning: Local variable "spare" not used',
    line: /{file}\({line}(?:, ?{column})?\) {severity}: {message}(?: \[{code}\])?/,
  },
];

/** `"file", line 3`, as in the compilers of Oracle, IBM, TI, Green Hills, Wind River and Analog Devices. */
const IN_QUOTES: Shape[] = [
  {
    sample: '"src/a.c", line 3.7: 1506-045 (S) Undeclared identifier totl.',
    line: /"{file}", line {line}(?:\.{column})?: (?<code>[A-Z]*[\d-]+) ?\((?<severity>[USEWI])\) {message}/,
  },
  {
    sample: '"src/a.c", line 3 (col. 7): warning #225-D: function declared implicitly',
    line: /"{file}", line {line}(?:(?: \(col\. |, col(?:umn)? ){column}\)?)?: (?:\w+: +(?:\{D\} )?)?(?:catastrophic )?{severity}(?:,? \(?(?<code>[#\w][\w:-]*)\)?)?(?: \([\w ]+\))? ?:(?: +{message})?/,
    more: / {10}{message}/,
  },
];

/** The severity comes first, as in Bazel, Checkstyle, PMD, Dart's analyser and NAG's compiler. */
const SEVERITY_FIRST: Shape[] = [
  {
    sample: '[WARN] src/a.xml:3:7: Line is longer than 80 characters. [LineLength]',
    line: /\[(?<severity>ERROR|WARN(?:ING)?|error|warn(?:ing)?)\] {file}:{line}:{column}:? {message}(?: \[{code}\])?/,
  },
  {
    sample: '[INFO] src/a.xml:3: Line has trailing spaces. [RegexpSingleline]',
    line: /\[{severity}\] {place}: {message} \[(?<code>[A-Z][a-z]+[A-Za-z]*)\]/,
  },
  {
    sample: '[WARNING] src/a.xml:[3,7] (sizes) LineLength: Line is longer than 80 characters.',
    line: /\[(?<severity>ERROR|WARN(?:ING)?)\] {file}:\[{line}(?:,{column})?\]:? {message}/,
  },
  {
    sample: "ERROR: /app/a.bzl:3:7: name 'totl' is not defined",
    line: /(?<severity>ERROR|WARNING|[Ee]rror|[Ww]arning): {file}:{line}:{column}:? (?:- )?{message}/,
  },
  {
    sample: 'Warning: src/a.f90, line 3: Unused local variable SPARE',
    line: /(?<severity>(?:Fatal )?Error|Warning|Info|Questionable|Extension|Obsolescent|Deleted feature used)(?:\(\w+\))?: {file}, line {line}: {message}/,
    more: / {6,}{message}/,
    grades: {
      Questionable: 'warning',
      Extension: 'warning',
      Obsolescent: 'warning',
      'Deleted feature used': 'warning',
    },
  },
  {
    sample: "  error - lib/a.dart:3:7 - Undefined name 'totl'. - undefined_identifier",
    line: / {0,4}{severity} - {file}:{line}:{column} - {message}(?: - {code})?/,
  },
  {
    sample: "  error • Undefined name 'totl' • lib/a.dart:3:7 • undefined_identifier",
    line: / {0,4}{severity} • {message} • {file}:{line}:{column} • {code}/,
  },
  {
    sample: 'ctc W507: ["src/a.c" 3/7] variable "spare" is possibly uninitialized',
    line: /\w{2,8} (?=(?<severity>[EWFI]))(?<code>\w\d{3,4}): \["{file}" {line}(?:\/{column})?\] {message}/,
  },
];

/** `file:line`, then a severity or a rule that is not spelt in GNU's way. */
const PLACE_FIRST: Shape[] = [
  {
    sample: 'views/a.haml:3:7 [W] LineLength: Line is too long. [96/80]',
    line: /{place}:? \[(?<severity>[EWCRFI]|{grade})\]:? (?:(?<code>[A-Z][\w/]+): )?{message}/,
  },
  {
    sample: 'src/a.c:3:7: Warning 534: Ignoring return value of function',
    line: /{place}(?::| -)? {1,3}{severity} \(?(?<code>[A-Za-z#]{0,12}-?\d[\w.-]*)\)?: {message}/,
  },
  {
    sample: 'src/a.styl:3:7 - warning: missing colon',
    line: /{file}:{line}:{column}(?: -)? {1,3}{severity}(?::| -| ) {0,9}{message}/,
  },
  {
    sample: 'manifests/a.pp - WARNING: double quoted string containing no variables on line 3 (check: quotes)',
    line: /{file} - (?<severity>ERROR|WARNING): {message} on line {line}(?: \(check: {code}\))?/,
  },
  {
    sample: '[/app/a.go:3] - G104 (CWE-703): Errors unhandled. (Confidence: HIGH, Severity: LOW)',
    line: /\[{file}:{line}(?:-{endLine})?\] - (?<code>G\d+)(?: \(CWE-?\d*\))?: {message} \(Confidence: \w+, Severity: (?<severity>\w+)\)/,
  },
];

/** With no severity, only a rule or a column tells these from a logger that names its caller. */
const UNGRADED: Shape[] = [
  {
    sample: 'roles/a.yml:3: [E301] Commands should not change things',
    line: /{file}:{line}(?:[:,]{column})?: [[(](?<code>[A-Z]{1,10}\d{3,5})[\])] {message}/,
  },
  {
    sample: 'src/a.pxd:3:7: E501 line too long',
    line: /{file}:{line}:{column}:? (?<code>[A-Z]{1,5}\d{3,4}):? {message}/,
  },
  {
    sample: 'a.env:3 DuplicatedKey: The PORT key is duplicated',
    line: /{file}:{line}(?: |:\t)(?<code>[A-Z][a-z]+(?:[A-Z][a-z]+)+):[ \t]{message}/,
  },
  {
    sample: '[api/a.proto:3:7] Found an incorrect indentation style',
    line: /\[{file.proto}:{line}:{column}\] {message}/,
  },
  {
    sample: 'api/a.proto:3:7:Field name "Total" should be lower_snake_case.',
    line: /{file.proto}:{line}:{column}:(?=[A-Z][a-z]+ ){message}/,
  },
  {
    sample: 'src/a.kt:3:7: Missing newline before ")" (standard:wrapping)',
    line: /{file}:{line}:{column}: (?!- |optimized:|missed:){message}(?: [[(](?<code>[a-z]+(?:[:/-][a-z]+)+|[A-Z][a-z]+(?:[A-Z][a-z]+)+)[\])])?/,
  },
];

export const oneLine = shaped({
  name: 'one-line',
  reads: 'Many other spellings of a place, a severity, a rule and a message on one line',
  aliases: ['generic'],
  shapes: [...IN_BRACKETS, ...IN_QUOTES, ...SEVERITY_FIRST, ...PLACE_FIRST, ...UNGRADED].map((shape) => ({
    ...shape,
    tentative: true,
  })),
});
