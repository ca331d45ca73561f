import type { Matcher } from '../../matcher.js';
import { PATH } from '../../reading/c/c-family.js';
import { findingOf, onLine } from '../../reading/fields.js';

// ninja: error: build.ninja:7: unknown build rule 'cxx'
// build list.o: cxx list.c
//               ^ near here
const HEAD = /^(?:ninja|samu): (?<severity>error|warning|fatal): (?<text>.+)/;
const AT_LINE = new RegExp(`^(?<file>${PATH}):(?<line>\\d+): (?<message>.*)`);
const NEAR = /^ *\^ near here$/;
// The first follows the generator's own error; the others are about ninja's records, and mend themselves.
const NO_PROBLEM = /^rebuilding '.*': subcommand failed|; (?:recovering|starting over)$/;

const read = onLine(HEAD, ({ severity, text = '' }, log) => {
  if (NO_PROBLEM.test(text)) return { lines: 1, findings: [] };
  const finding = findingOf({ severity, message: text, ...AT_LINE.exec(text)?.groups });
  const near = log.line(2) ?? '';
  if (!NEAR.test(near)) return { lines: 1, findings: [finding] };
  return { lines: 3, findings: [{ ...finding, column: near.indexOf('^') + 1, source: log.line(1) }] };
});

export const ninja: Matcher = {
  name: 'ninja',
  reads: 'Errors in a build file',
  aliases: ['samu', 'samurai'],
  prefilter: { lineStart: /(?:ninja|samu): [efw]/ },
  reader: () => read,
};
