import { fromLayouts } from '../../layouts/from-layouts.js';

/** The line of a file that holds a line of an object's docstring. It takes one definition of that name to tell. */
function lineOfDocstring(source: readonly string[], name: string, line: number): number | undefined {
  const definition = new RegExp(`^\\s*(?:class|(?:async )?def) ${name}\\b`);
  const [start, rival] = source.flatMap((text, index) => (definition.test(text) ? [index] : []));
  if (start === undefined || rival !== undefined) return undefined;
  const quotes = source.findIndex((text, index) => index > start && /^\s*r?(?:"""|''')/.test(text));
  if (quotes < 0) return undefined;
  // Python leaves out a first line that holds only the quotes.
  return quotes + line + (/^\s*r?(?:"""|''')$/.test(source[quotes] ?? '') ? 1 : 0);
}

export const sphinx = fromLayouts({
  name: 'sphinx',
  reads: 'What Sphinx and docutils say of a docstring or a whole file. The rest has the form of `gnu`.',
  aliases: ['docutils', 'rstcheck'],
  prefilter: { afterColon: /docstring of |(?<=\.(?:rst|md|txt|ipynb):)[\w:]{0,8} [WESC]|\d+: \(\w+\// },
  layouts: [
    {
      sample: '/app/a.py:docstring of kiln.bake:3: WARNING: py:class reference target not found: Tray [ref.class]',
      line: /{file}:docstring of (?:\w+\.)*(?<name>\w+):(?<offset>\d*): {severity}: {message}(?: \[{code}\])?/,
      details: ({ name = '', offset = '1' }) => ({ lineIn: (source) => lineOfDocstring(source, name, Number(offset)) }),
    },
    {
      sample: "/app/docs/a.rst: WARNING: document isn't included in any toctree [toc.not_included]",
      line: /{file.rst|md|txt|ipynb}:(?:(?:None)?:)? (?<severity>WARNING|ERROR|SEVERE|CRITICAL): {message}(?: \[{code}\])?/,
      tentative: true,
    },
    {
      sample: 'docs/a.rst:3: (WARNING/2) Inline emphasis start-string without end-string.',
      line: /{file}:{line}: \({severity}\/\d\) {message}/,
    },
    {
      sample: 'docs/a.rst:3: SEVERE: Unexpected section title.',
      line: /{file.rst|md|txt}:{line}: (?<severity>SEVERE|CRITICAL): {message}(?: \[{code}\])?/,
    },
  ],
});
