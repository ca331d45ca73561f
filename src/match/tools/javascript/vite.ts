import { fromLayouts } from '../../layouts/from-layouts.js';

//    ╭─[ src/a.js:3:7 ]
const ROLLDOWN_PLACE = / {1,12}╭─\[ {place} \]/;

export const vite = fromLayouts({
  name: 'vite',
  reads: 'Vite, Rollup and Rolldown',
  aliases: ['rollup', 'rolldown', 'tsdown'],
  prefilter: {
    lineStart: /file: |(?:\[!\] )?(?:RollupError: )?Could not resolve "/,
    afterColon: /(?<=\(\d+:)\d+\): |\d+ \]| Roll(?:up|down) f/,
  },
  layouts: [
    {
      sample: '[MISSING_EXPORT] "gone" is not exported by "src/lib.js".\n   ╭─[ src/a.js:3:7 ]',
      above:
        / *\[(?<code>\w*ERROR|UN(?:RESOLVED|LOADABLE)_\w+|MISSING_EXPORT|ASSIGN_TO_IMPORT|ILLEGAL_\w+|builtin:[\w-]+)\] (?:{severity}: )?{message}/,
      line: ROLLDOWN_PLACE,
      severity: 'error',
    },
    {
      sample: '[EVAL] Use of direct `eval` function is strongly discouraged\n   ╭─[ src/a.js:3:7 ]',
      above: / *\[{code}\] (?:{severity}: )?{message}/,
      line: ROLLDOWN_PLACE,
      severity: 'warning',
    },
    {
      sample: '[!] RollupError: src/a.js (3:6): Unexpected token `=`',
      line: /\[!\] (?:\(plugin [^)]+\) )?\w*Error: (?:\[plugin [^\]]+\] )?{file} \({line}:{column}\): {message}/,
      severity: 'error',
      columnsFromZero: true,
    },
    {
      sample: 'error during build:\nsrc/a.js (3:6): "gone" is not exported by "src/lib.js"',
      above: /error during build:/,
      line: /(?:RollupError: )?(?:\[[^\]]{1,60}\] ){0,3}{file} \({line}:{column}\): {message}/,
      below: [/file: {text}/],
      severity: 'error',
      columnsFromZero: true,
    },
    {
      sample: 'src/a.js (3:6): Use of eval in "src/a.js" is strongly discouraged',
      line: /(?:\(!\) )?(?:\[plugin [^\]]+\] )?{file.[cm]?[jt]sx?|vue|svelte} \({line}:{column}\): {message}/,
      severity: 'warning',
      tentative: true,
      columnsFromZero: true,
    },
    {
      sample: '[vite:vue] Element is missing end tag.\nfile: /app/src/a.vue:3:7',
      above: /\[{code}\] {message}/,
      line: /file: {file}(?::{line}:{column})?(?: \({text}\))?/,
      severity: 'error',
    },
    {
      sample: 'Could not resolve "./absent.js" from "src/a.js"',
      line: /(?:\[!\] )?(?:RollupError: )?(?<message>Could not resolve "[^"]+") from "{file}"/,
      severity: 'error',
    },
    {
      sample: '[vite]: Rollup failed to resolve import "absent" from "/app/src/a.js".',
      line: / *(?:Error: )?\[vite\]: (?<message>Roll(?:up|down) failed to resolve import "[^"]+") from "{file}"\./,
      severity: 'error',
    },
  ],
});
