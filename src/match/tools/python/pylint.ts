import { fromLayouts } from '../../layouts/from-layouts.js';

export const pylint = fromLayouts({
  name: 'pylint',
  reads: 'Pylint',
  prefilter: { afterColon: /(?<=\d\)?:) \[?[CRWEFI](?:\d{4}|[,\]])/ },
  layouts: [
    {
      sample: "a.py:3:6: W0612: Unused variable 'spare' (unused-variable)",
      line: /{file}:{line}:(?:{column}:|-1:)? (?<code>(?<severity>[CRWEFI])\d{4}): {message} \([a-z][a-z\d-]*\)/,
      columnsFromZero: true,
    },
    {
      sample: 'a.py:3:6: R0801: Similar lines in 2 files\n==a:[1:9]\n    return total (duplicate-code)',
      line: /{file}:{line}:(?:{column}:|-1:)? (?<code>(?<severity>[CRWEFI])\d{4}): {message}/,
      until: /(?<message>.*) \([a-z][a-z\d-]*\)/,
      columnsFromZero: true,
    },
    {
      sample: "a.py:3: [W0612(unused-variable), total] Unused variable 'spare'",
      line: /{file}(?::|\(){line}\)?: \[(?<code>(?<severity>[CRWEFI])\d{4})(?:[(,][^\]]{0,200})?\] {message}/,
    },
    {
      sample: "a.py:3: [W, total] Unused variable 'spare'",
      line: /{file.py}:{line}: \[(?<severity>[CRWEF])(?:, [\w.]+)?\] {message}/,
      tentative: true,
    },
  ],
});
