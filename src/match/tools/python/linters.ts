import { fromLayout, fromLayouts } from '../../layouts/from-layouts.js';

export const PYTHON_LINTERS = [
  fromLayouts({
    name: 'bandit',
    reads: 'Bandit. High, medium and low are an error, a warning and a notice.',
    prefilter: { lineStart: />> Issue: /, afterColon: / B\d+\[bandit/ },
    layouts: [
      {
        sample:
          '>> Issue: [B307:blacklist] Use of eval.\n   Severity: Medium   Confidence: High\n   Location: a.py:3:6',
        line: />> Issue: \[(?<code>B\d+):\w+\] {message}/,
        below: [/ +Severity: (?<severity>\w+) {text}/, / +Location: {place}/],
        columnsFromZero: true,
      },
      {
        sample: 'a.py:3: B101[bandit]: LOW: Use of assert detected.',
        line: /{file}:{line}: (?<code>B\d+)\[bandit\]: (?<severity>\w+): {message}/,
      },
    ],
  }),
  fromLayout({
    name: 'pydocstyle',
    reads: 'pydocstyle',
    prefilter: { lineStart: / {8}D\d{3}: / },
    sample: 'app/a.py:3 in public function `f`:\n        D103: Missing docstring in public function',
    above: /{file}:{line} (?:at|in) {text}:/,
    line: / {8}(?<code>D\d{3}): {message}/,
  }),
];
