import type { Matcher } from '../../matcher.js';
import { PATH } from '../../reading/c/c-family.js';
import { findingOf, onLine } from '../../reading/fields.js';
import { linesWhile } from '../../reading/message-text.js';

// src/meson.build:7:0: ERROR: Unknown function "exectuable".
const HEAD = new RegExp(
  `^(?<file>${PATH}):(?<line>\\d+)(?::(?<column>\\d+))?: (?<severity>ERROR|WARNING|DEPRECATION|NOTICE): (?<message>.*)`,
);
const BUILD_FILE = /(?:^|[\\/])(?:meson\.build|meson\.options|meson_options\.txt)$/;
const CARET = /^ *\^[-_^]*$/;

const read = onLine(HEAD, (groups, log) => {
  if (!BUILD_FILE.test(groups.file ?? '')) return undefined;
  const finding = findingOf(groups);
  // Meson counts columns from 0.
  if (finding.column !== undefined) finding.column++;
  // A syntax error quotes its line, after a blank one in later versions.
  const caret = [2, 3].find((offset) => CARET.test(log.line(offset) ?? ''));
  if (caret) return { lines: caret + 1, findings: [{ ...finding, source: log.line(caret - 1) }] };
  const items = linesWhile(log, 1, (next) => next.startsWith(' * '));
  return { lines: 1 + items.length, findings: [{ ...finding, message: [finding.message, ...items].join('\n') }] };
});

export const meson: Matcher = {
  name: 'meson',
  reads: 'Errors in a build file',
  prefilter: { afterColon: /\d+: (?:ERROR|WARNING|DEPRECATION|NOTICE): / },
  reader: () => read,
};
