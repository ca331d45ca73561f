import { fromLayout, fromLayouts } from '../layouts/from-layouts.js';
import type { Layout } from '../layouts/layout.js';

/** A check that names only the file. Loggers and lists of files can look alike, so it must be the repository's. */
const unformatted = (message: string) =>
  ({ message, severity: 'error', unformatted: true, tentative: true }) satisfies Partial<Layout>;

export const FORMATTERS = [
  fromLayouts({
    name: 'prettier',
    reads: 'The files that `prettier --check` names, and those that it cannot parse',
    prefilter: { lineStart: /\[warn\] /, afterColon: /(?<=\(\d+:)\d+\)/ },
    layouts: [
      {
        sample: '[warn] src/a.js',
        line: /\[warn\] {file.[cm]?[jt]sx?|json[c5]?|[sp]?css|less|html|vue|svelte|astro|mdx?|ya?ml|graphql|gql|hbs}/,
        ...unformatted('Prettier would reformat this file'),
      },
      {
        sample: '[error] src/a.js: SyntaxError: Unexpected token (3:7)',
        line: /\[error\] {file}: (?=\w*Error: ){message} \({line}:{column}\)/,
        severity: 'error',
      },
    ],
  }),
  fromLayouts({
    name: 'black',
    reads: 'The files that Black or `ruff format` would change, or cannot parse',
    aliases: ['ruff'],
    prefilter: { lineStart: /[wW]ould reformat|error: (?:cannot [pf]|Failed to p)/ },
    layouts: [
      {
        sample: 'would reformat app/a.py',
        line: /would reformat {file}/,
        ...unformatted('Black would reformat this file'),
      },
      {
        sample: 'Would reformat: app/a.py',
        line: /Would reformat: {file}/,
        ...unformatted('Ruff would reformat this file'),
      },
      {
        sample: 'error: cannot parse: app/a.py:3:6\n    def f(:\n         ^\nParseError: bad input',
        line: /error: cannot parse(?: for target version Python [\d.]+)?: {place}/,
        message: 'Black cannot parse this file',
        severity: 'error',
        columnsFromZero: true,
      },
      {
        sample: 'error: cannot format app/a.py: Cannot parse: 3:6: def f(:',
        line: /error: cannot format {file}: Cannot parse{text}: {line}:{column}:{text}/,
        message: 'Black cannot parse this file',
        severity: 'error',
        columnsFromZero: true,
      },
      {
        sample: 'error: Failed to parse app/a.py:3:7: Expected a parameter',
        line: /error: Failed to parse {place}: {message}/,
        severity: 'error',
      },
    ],
  }),
  fromLayout({
    name: 'isort',
    reads: 'The files that `isort --check` names',
    prefilter: { lineStart: /ERROR: .* Imports are / },
    sample: 'ERROR: app/a.py Imports are incorrectly sorted and/or formatted.',
    line: /ERROR: {file} Imports are incorrectly sorted{text}/,
    ...unformatted('Imports are incorrectly sorted or formatted'),
  }),
  fromLayout({
    name: 'deno-fmt',
    reads: 'The files that `deno fmt --check` names',
    aliases: ['deno'],
    prefilter: { lineStart: /from .*:/ },
    sample: 'from /app/a.ts:\n3 | -const n  = 1;\n3 | +const n = 1;',
    line: /from {file.\w+}:/,
    below: [/ *\d+ \| [+-].*/],
    ...unformatted('Deno would reformat this file'),
  }),
];
