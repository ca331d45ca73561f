import { fromLayout, fromLayouts } from '../../layouts/from-layouts.js';

//   src/a.js:3:7 lint/style/useConst  FIXABLE  ━━━━━━
const BIOME_PLACE = /{file}(?::{line}:{column})? {code} {1,2}(?:FIXABLE {2})?━+/;

export const JAVASCRIPT_LINTERS = [
  fromLayouts({
    name: 'biome',
    reads: "Biome's linter, formatter and parser",
    prefilter: { lineStart: / {2}[×✖!⚠iℹ] / },
    layouts: [
      {
        sample: 'src/a.js format ━━━━━━━━━━━━\n\n  × Formatter would have printed the following content:',
        above: BIOME_PLACE,
        line: / {2}[×✖] (?:Formatter would have printed|File content differs from formatting){text}/,
        message: 'Biome would reformat this file',
        severity: 'error',
        unformatted: true,
      },
      {
        sample: 'src/a.js:3:7 lint/suspicious/noDebugger  FIXABLE  ━━━━━━━━━━━━\n\n  × This is an unexpected debugger.',
        above: BIOME_PLACE,
        line: / {2}(?<severity>[×✖!⚠iℹ]) (?!Code formatting aborted){message}/,
        more: / {4}{message}/,
      },
    ],
  }),
  fromLayouts({
    name: 'svelte-check',
    reads: "svelte-check's human and machine formats",
    aliases: ['svelte'],
    prefilter: { lineStart: /(?:Error|Warn|Hint): /, afterColon: /(?<=" \d+:)\d+ "/ },
    layouts: [
      {
        sample: "src/a.svelte:3:7\nError: Type 'string' is not assignable to type 'number'. (ts)",
        above: /{file.svelte|[cm]?[jt]s}:{line}:{column}/,
        line: /(?<severity>Error|Warn|Hint): {message}(?: \((?:[jt]s|svelte|s?css|less)\))?/,
        more: /https:\/\/svelte\.dev\/e\/{code} \(svelte\)/,
      },
      {
        sample: '1798003103352 ERROR "src/a.svelte" 3:7 "Cannot find name \'totl\'."',
        line: /\d{13} {severity} "{file}" {line}:{column} "{message}(?:\\nhttps:\S+)?"/,
      },
    ],
  }),
  fromLayouts({
    name: 'next',
    reads: 'The type errors and the lint of `next build`',
    aliases: ['nextjs'],
    prefilter: { lineStart: /Type error: |\d+:\d+ {2}[WE]/ },
    layouts: [
      {
        sample: "./src/a.tsx:3:7\nType error: Type 'number' is not assignable to type 'string'.",
        above: /{place}/,
        line: /Type error: {message}/,
        more: /(?<message> {2,}[A-Z].*)/,
        severity: 'error',
      },
      {
        sample: "./src/a.tsx\n3:7  Warning: 'spare' is assigned a value but never used.  no-unused-vars",
        heading: /{file.[cm]?[jt]sx?}/,
        line: /{line}:{column} {2}(?<severity>Warning|Error): {message}(?: {2}{code})?/,
      },
    ],
  }),
  fromLayout({
    name: 'standard',
    reads: 'JavaScript Standard Style',
    aliases: ['standardjs', 'ts-standard', 'semistandard'],
    prefilter: { afterColon: /\d+:\d+: / },
    sample: 'standard: Use JavaScript Standard Style (https://standardjs.com)\n  src/a.js:3:7: Extra semicolon. (semi)',
    heading: /[\w-]*standard: {text}/,
    line: / {2}{file}:{line}:{column}: {message}(?: \({code}\))?(?: \((?<severity>warning)\))?/,
    severity: 'error',
  }),
  fromLayouts({
    name: 'tslint',
    reads: 'TSLint',
    prefilter: { lineStart: /(?:ERROR|WARNING): \d/, afterColon: /(?<=, \d+\]:) / },
    layouts: [
      {
        sample: "src/a.ts:3:7\nERROR: 3:7  no-var-keyword  Forbidden 'var' keyword",
        heading: /{file}(?::\d+:\d+)?/,
        line: /(?<severity>ERROR|WARNING): {line}:{column} {2,20}{code} {2,60}{message}/,
      },
      {
        sample: "ERROR: (no-var-keyword) src/a.ts[3, 7]: Forbidden 'var' keyword",
        line: /(?:{severity}: )?(?:\({code}\) )?{file.tsx?|jsx?}\[{line}, {column}\]: {message}/,
      },
    ],
  }),
];
