import { unlessGrepped } from '../../reading/grepped.js';
import { shaped } from '../../shapes/shaped.js';

export const PHP_LINTERS = [
  shaped({
    name: 'phpstan',
    reads: "PHPStan's table and raw formats",
    aliases: ['larastan'],
    shapes: [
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
  shaped({
    name: 'psalm',
    reads: 'Psalm',
    shapes: [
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
  shaped({
    name: 'phpcs',
    reads: 'PHP_CodeSniffer',
    shapes: [
      {
        sample:
          'FILE: /app/a.php\n------\nFOUND 1 ERROR AFFECTING 1 LINE\n------\n 3 | ERROR | [x] Missing doc comment',
        heading: /FILE: {file}/,
        line: / {1,5}{line} \| (?<severity>ERROR|WARNING) {1,3}\| (?:\[[ x]\] )?{message}/,
        more: / +\| +\| +{message}/,
      },
    ],
  }),
];
