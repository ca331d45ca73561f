import type { Finding, Remark } from '../../matcher.js';
import { symbolHints } from '../../reading/c/symbols.js';
import { onLine, placeOf } from '../../reading/fields.js';
import { linesWhile, MAX_FRAMES } from '../../reading/message-text.js';

// ==4021== Invalid read of size 4
// ==4021==    at 0x109181: last (list.c:12)
// ==4021==    by 0x1091B2: main (main.c:5)
// ==4021==  Address 0x4a4e050 is 0 bytes after a block of size 16 alloc'd
const LINE = /^(?<prefix>==\d+==) (?<text>\S.*)/;
const FRAME = /^ +(?:at|by) 0x[\dA-F]+: (?<rest>.*)/;
const SOURCE = /^(?<file>[^:]+):(?<line>\d+)\)$/;
const NO_PROBLEM = /still reachable|indirectly lost in|^Thread #\d+ (?:was created|is the)| Lock at /;
// Valgrind prints bare file names, so the C library's `malloc.c` looks like a file of the project.
const LIBC_FUNCTION = /^(?:_|\(below main\)|raise$|abort$|pthread_)/;

function frameOf(text: string): Remark[] {
  const rest = FRAME.exec(text)?.groups?.rest ?? '';
  const start = rest.lastIndexOf(' (');
  const groups = SOURCE.exec(rest.slice(start + 2))?.groups;
  const name = rest.slice(0, start);
  if (!groups || groups.file?.startsWith('vg_replace_') || LIBC_FUNCTION.test(name)) return [];
  const hints = symbolHints(groups.file, name === 'UnknownInlinedFun' ? [] : [name]);
  return [{ ...placeOf(groups), ...hints, nameOnly: true, message: `in ${name}` }];
}

export const readValgrind = onLine(LINE, ({ prefix = '', text = '' }, log) => {
  const isBody = (next: string) => next.startsWith(`${prefix}  `) && next.length > prefix.length + 2;
  const body = linesWhile(log, 1, isBody).map((next) => next.slice(prefix.length));
  const start = body.findIndex((next) => FRAME.test(next));
  if (start < 0) return undefined;
  const lines = 1 + body.length;
  // A segmentation fault has just been reported as an invalid read or write.
  if (NO_PROBLEM.test(text) || body[0]?.includes('Access not within mapped')) return { lines, findings: [] };

  const after = body.findIndex((next, index) => index > start && !FRAME.test(next));
  const end = after < 0 ? body.length : after;
  const causes = body.filter((next) => !FRAME.test(next)).slice(0, 2);
  const finding: Finding = {
    severity: text.includes('possibly lost') ? 'warning' : 'error',
    message: [text, ...causes.map((cause) => cause.trim())].join('\n'),
    trace: body.slice(start, end).slice(0, MAX_FRAMES).flatMap(frameOf),
    notes: body.slice(end, end + MAX_FRAMES).flatMap(frameOf),
  };
  return { lines, findings: [finding] };
});
