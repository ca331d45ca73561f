import { cut } from '../../text/cut.js';
import { placeText, type Report } from '../report.js';
import { block, code, link } from './markdown.js';
import type { Linker } from './problems.js';

const WIDEST = 140;

/** A link's reason has names in backquotes. That of a merged report may have anything else, too. */
const reasonText = (reason: string): string =>
  /^(?:[a-z ,']|`[^`\r\n]+`(?!`))+$/.test(reason) ? reason : code(reason);

/** The changed lines that may be behind the cause, or else the changed files. */
export function changeBehind({ explanation }: Report, linkTo: Linker): string {
  const { links = [], changedFiles = [] } = explanation ?? {};
  const items = links.map((one) => {
    const lines = one.diff?.split('\n').map((line) => cut(line, WIDEST));
    const diff = lines ? block(lines.join('\n'), '  ', 'diff') : '';
    return `- ${link(code(placeText(one)), linkTo(one))}: ${reasonText(one.message)}\n${diff}`;
  });
  if (items.length > 0) return `**The change that may be behind it**\n\n${items.join('')}\n`;
  const files = changedFiles.map((file) => link(code(file), linkTo({ file, line: null })));
  return files.length > 0 ? `Changed: ${files.join(', ')}\n\n` : '';
}
