import { fromLayout } from '../layouts/from-layouts.js';

/** Linters of the languages that have no file of linters. */
export const OTHER_LINTERS = [
  fromLayout({
    name: 'gosec',
    reads: 'gosec',
    prefilter: { afterColon: /[\d-]+\] - G\d/ },
    sample: '[/app/a.go:3] - G104 (CWE-703): Errors unhandled. (Confidence: HIGH, Severity: LOW)',
    line: /\[{file}:{line}(?:-{endLine})?\] - (?<code>G\d+)(?: \(CWE-?\d*\))?: {message} \(Confidence: \w+, Severity: (?<severity>\w+)\)/,
  }),
  fromLayout({
    name: 'spotbugs',
    reads: 'SpotBugs',
    aliases: ['findbugs'],
    prefilter: { afterColon: /\[lines? \d/ },
    sample: '[ERROR] Medium: Dead store to spare in shop.Till.sum() At a.java:[line 3] DLS_DEAD_LOCAL_STORE',
    line: /(?:\[{severity}\] |[HML] [A-Z] ){message} [Aa]t (?<file>\w+\.java):\[lines? {line}(?:-\d+)?\](?: {code})?/,
    details: () => ({ nameOnly: true }),
  }),
  fromLayout({
    name: 'credo',
    reads: 'Credo',
    prefilter: { lineStart: /┃ \[/ },
    sample: '┃ [R] → Modules should have a @moduledoc tag.\n┃       lib/a.ex:3:7 #(Shop)',
    line: /┃ \[(?<severity>[CDFRW])\] \S {message}/,
    below: [/┃ +{place.exs?}(?: {text})?/],
    grades: { F: 'notice' },
  }),
  fromLayout({
    name: 'perlcritic',
    reads: 'Perl::Critic. Its levels 4 and 5 are errors, and 3 a warning.',
    prefilter: { afterColon: /(?<=\(Severity:) \d/ },
    sample: 'lib/a.pm: Bareword file handle opened at line 3, column 7.  See page 202 of PBP.  (Severity: 5)',
    line: /{file}: {message} at line {line}, column {column}\. {text} \(Severity: (?<severity>\d)\)/,
    grades: { 5: 'error', 4: 'error', 3: 'warning' },
  }),
  fromLayout({
    name: 'rflint',
    reads: 'robotframework-lint',
    prefilter: { lineStart: /[EW]: \d+, / },
    sample: '+ tests/a.robot\nW: 3, 6: Line is too long (exceeds 100 characters) (LineTooLong)',
    heading: /\+ {file}/,
    line: /(?<severity>[EW]): {line}, {column}: {message} \({code}\)/,
    columnsFromZero: true,
  }),
];
