import { fromLayouts } from '../layouts/from-layouts.js';

export const ghc = fromLayouts({
  name: 'ghc',
  reads: 'GHC and HLint',
  aliases: ['haskell', 'cabal', 'stack', 'hlint'],
  prefilter: { afterColon: /(?<=hs(?:c|-boot)?:)\(?\d/ },
  layouts: [
    {
      sample: 'src/a.hs:3:7-9: Suggestion: Redundant bracket\nFound:\n  (x)\nPerhaps:\n  x',
      line: /{file.l?hs}:\(?{line}[:,]{column}(?:[)-][\d(),-]{1,24})?: (?<severity>Error|Warning|Suggestion): {message}/,
      more: /(?<message>(?:Found|Perhaps|Why not):| {2}.*)/,
    },
    {
      sample: 'src/a.hs:3:7: warning: [GHC-66111] [-Wunused-imports]\n    The import of ‘Data.List’ is redundant',
      line: /{file.l?hs|hsc|hs-boot}:\(?{line}[:,]{column}(?:[)-][\d(),-]{1,24})?:(?: (?<severity>error|[Ww]arning):)?(?: \[GHC-\d+\](?= \[))?(?: \[(?<code>[\w-]+)[^\]]*\])?(?: {message})?/,
      // Hspec puts a numbered test below the place.
      more: /(?: {4}| {0,2}\d+\) )(?<message> *[^ |].*)/,
      severity: 'error',
    },
  ],
});
