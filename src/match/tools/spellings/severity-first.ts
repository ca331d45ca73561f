import type { Layout } from '../../layouts/layout.js';

/** Loggers start with a level too, so each of these has a column, a rule or words of its own. */
export const SEVERITY_FIRST: Layout[] = [
  {
    sample: '[WARN] src/a.xml:3:7: Line is longer than 80 characters. [LineLength]',
    line: /\[(?<severity>ERROR|WARN(?:ING)?|error|warn(?:ing)?|CRITICAL|HIGH|MEDIUM|LOW|STYLE)\] {file}:(?:line )?{line}:(?:column )?{column}(?:: ?| ){message}(?: \[{code}\])?/,
  },
  {
    sample: '[INFO] src/a.xml:3: Line has trailing spaces. [RegexpSingleline]',
    line: /\[{severity}\] {place}: {message} \[(?<code>[A-Z][a-z]+[A-Za-z]*)\]/,
  },
  {
    sample: '[WARNING] src/a.xml:[3,7] (sizes) LineLength: Line is longer than 80 characters.',
    line: /\[(?<severity>ERROR|WARN(?:ING)?)\] {file}:\[{line}(?:,(?:{column}|-1))?\]:? {message}/,
  },
  {
    sample: "ERROR: /app/a.bzl:3:7: name 'totl' is not defined",
    line: /(?<severity>ERROR|WARNING|[Ee]rror|[Ww]arning): {file}:{line}:{column}:? (?:- )?{message}(?: \[{code}\])?/,
  },
  {
    sample: 'Warning: src/a.f90, line 3: Unused local variable SPARE',
    line: /(?<severity>(?:Fatal )?Error|Warning|Info|Questionable|Extension|Obsolescent|Deleted feature used)(?:\(\w+\)| (?<code>\d+))?(?:: (?:file )?| in )"?{file}"?, line {line}(?::| #) {message}/,
    more: / {6,}{message}/,
    grades: {
      Questionable: 'warning',
      Extension: 'warning',
      Obsolescent: 'warning',
      'Deleted feature used': 'warning',
    },
  },
  {
    sample: "Warning W8004 src/a.cpp 3: 'spare' is assigned a value that is never used",
    line: /\[?{severity} (?<code>[A-Za-z]{1,4}\d{3,5})\]? "?{file}"?[: ]{line}:? {1,8}{message}/,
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
    sample: 'WARNING|STATIC_WARNING|UNUSED_IMPORT|/app/lib/a.dart|3|7|9|Unused import.',
    line: /(?<severity>ERROR|WARNING|INFO)\|\w+\|{code}\|{file}\|{line}\|{column}\|\d+\|{message}/,
  },
  {
    sample: 'ctc W507: ["src/a.c" 3/7] variable "spare" is possibly uninitialized',
    line: /\w{2,8} (?=(?<severity>[EWFI]))(?<code>\w\d{3,4}): \["{file}" {line}(?:\/{column})?\] {message}/,
  },
  {
    sample: 'NVFORTRAN-W-0093-Type conversion of expression performed (src/a.f90: 3)',
    line: /(?:NV|PG|F9)[A-Z\d+]{1,8}-(?<severity>[IWSF])-(?<code>\d{4})-{message} \({file}: {line}\)/,
  },
  {
    sample: 'ftn-113 crayftn: ERROR MAIN, File = a.f90, Line = 3, Column = 7\n  IMPLICIT NONE is specified.',
    line: /(?<code>\w+-\d+) \w+: {severity} {text}File = {file}, Line = {line}(?:, Column = {column})?/,
    more: / {2}{message}/,
  },
  {
    sample: 'WARNING: line length of 120 exceeds 100 columns\n#12: FILE: src/a.c:3:',
    above: /(?<severity>ERROR|WARNING|CHECK):(?:{code}:)? {message}/,
    line: /#\d+: FILE: {file}:{line}:/,
  },
  {
    sample: '[WARNING] advice defined in Trace has not been applied [Xlint:adviceDidNotMatch]\n\t/app/src/a.aj:3',
    above: /\[(?<severity>ERROR|WARNING)\] {message}(?: \[{code}\])?/,
    line: /\t{file.java|aj}:{line}/,
  },
];
