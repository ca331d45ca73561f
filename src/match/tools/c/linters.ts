import { fromLayout } from '../../layouts/from-layouts.js';

export const C_LINTERS = [
  fromLayout({
    name: 'cpplint',
    reads: 'cpplint',
    prefilter: { afterColon: /\d+: .*\] \[\d\]/ },
    sample: 'src/a.cc:3:  Missing space before {  [whitespace/braces] [5]',
    line: /{file}:{line}: {1,2}{message} {1,2}\[(?<code>\w+\/[\w+]+)\] \[\d\]/,
    severity: 'warning',
  }),
  fromLayout({
    name: 'flawfinder',
    reads: 'Flawfinder. Its levels 4 and 5 are errors, and 2 and 3 warnings.',
    prefilter: { afterColon: / {2}\[[0-5]\] / },
    sample: 'src/a.c:3:  [4] (buffer) strcpy:\n  Does not check for buffer overflows',
    line: /{place}: {2}\[(?<severity>[0-5])\] \({code}\) {message}/,
    more: / {2}{message}/,
    grades: { 5: 'error', 4: 'error', 3: 'warning', 2: 'warning' },
  }),
];
