import { unlessGrepped } from '../../../classify/quotation.js';
import { fromLayout, fromLayouts } from '../../layouts/from-layouts.js';

export const PHP_LINTERS = [
  fromLayouts({
    name: 'phpstan',
    reads: "PHPStan's table and raw formats",
    aliases: ['larastan'],
    prefilter: { lineStart: / {2}:?\d+ {2}/, afterColon: /(?<=\.php:)\d+:[A-Z]/ },
    layouts: [
      {
        sample: '  Line   a.php\n ------ ------\n  3      Undefined variable: $totl\n         🪪  variable.undefined',
        heading: / {2}Line {2,4}{file}(?: \(in context of {text}\))?/,
        line: / {2}:?{line} {2,7}{message}/,
        more: / {9,}(?:🪪 +{code}|{message})/,
        severity: 'error',
      },
      {
        sample: '/app/src/a.php:3:Undefined variable: $totl [identifier=variable.undefined]',
        line: /{file.php}:{line}:(?=[A-Z][a-z]+ |PHPDoc ){message}(?: \[identifier={code}\])?/,
        tentative: true,
        details: unlessGrepped,
      },
    ],
  }),
  fromLayouts({
    name: 'psalm',
    reads: 'Psalm',
    prefilter: { lineStart: /(?:ERROR|INFO): \w+ - /, afterColon: /\d+:[A-Za-z][\w ]+ - / },
    layouts: [
      {
        sample: 'ERROR: UndefinedVariable - src/a.php:3:7 - Cannot find referenced variable $totl',
        line: /(?<severity>ERROR|INFO): (?<code>\w+) - {place} - {message}/,
      },
      {
        sample: '/app/src/a.php:3:7:error - UndefinedVariable: Cannot find referenced variable $totl',
        line: /{file}:{line}:{column}:{severity} - (?:(?<code>[A-Z]\w+): )?{message}/,
      },
    ],
  }),
  fromLayout({
    name: 'phpcs',
    reads: 'PHP_CodeSniffer',
    prefilter: { lineStart: / {1,5}\d+ \| [EW]/ },
    sample: 'FILE: /app/a.php\n------\nFOUND 1 ERROR AFFECTING 1 LINE\n------\n 3 | ERROR | [x] Missing doc comment',
    heading: /FILE: {file}/,
    line: / {1,5}{line} \| (?<severity>ERROR|WARNING) {1,3}\| (?:\[[ x]\] )?{message}/,
    more: / +\| +\| +{message}/,
  }),
];
