import { fromLayouts } from '../layouts/from-layouts.js';

//  --> a.py:3:7      ╭─[a.js:3:7]      ,-[a.js:3:7]      ┌─ a.gleam:3:7      ╭▸ a.md:3:7
const line = / {1,12}(?:--> |[╭┌][─▸] |(?:╭─|,-)\[ ?){place}(?::| ?\])?/;

export const framed = fromLayouts({
  name: 'framed',
  reads: "Any message above an arrow or a box that names the place, in rustc's manner",
  aliases: ['oxlint', 'swc', 'typos', 'ty', 'pyrefly', 'solc', 'forge', 'gleam', 'typst', 'zizmor', 'deno'],
  prefilter: { lineStart: / {1,12}(?:--> |[╭┌][─▸]|,-\[)/ },
  layouts: [
    {
      sample: 'error[no-unused-vars]: `spare` is never used\n --> a.ts:3:7',
      above: /(?:[A-Z][a-z]+(?=Error))?{severity}(?: ?[[(](?<code>[\w./:-]+)[\])])?: {message}/,
      line,
    },
    {
      sample: '  ⚠ eslint(no-debugger): `debugger` statement is not allowed\n   ╭─[src/a.js:3:7]',
      above: /(?:Error: )? {1,3}(?<severity>[×x⚠!]) (?:(?<code>[\w-]+\([\w/-]+\)): )?{message}/,
      line,
    },
    {
      sample: 'ERROR Could not find name `totl` [unknown-name]\n --> app/a.py:3:7',
      above: / ?{severity} {message} \[{code}\]/,
      line,
    },
  ],
});
