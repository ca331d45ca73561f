import type { Finding, Remark } from '../../matcher.js';
import { placeOf } from '../../reading/fields.js';
import { before, capturedOutput, MAX_FRAMES, ofTest, paragraph } from '../../reading/message-text.js';
import { CHAIN_LINK, frameOf, TRACEBACK } from '../../reading/python/python-traceback.js';
import { readException } from './python.js';

// a.py:3: in run, above its source; or a.py:3: ValueError, below it
const FRAME = /^(?<file>(?:[A-Za-z]:)?[^\s:<>][^:=]*):(?<line>\d+)(?::(?: (?<words>in \S+|[\w.]*))?)?$/;
// file a.py, line 3: who asked for a fixture that does not exist
const REQUESTER = /^file (?<file>.+), line (?<line>\d+)$/;
const CAPTURED = /^-+ (?:Captured |generated |coverage: )/;

const isExplanation = (line: string): boolean => line === 'E' || line.startsWith('E  ');

/** The frames of one exception in the long and short styles, innermost first. */
function framesOf(lines: string[]): Remark[] {
  const frames: Remark[] = [];
  let marked: string | undefined;
  for (const [index, line] of lines.entries()) {
    const frame = (FRAME.exec(line) ?? REQUESTER.exec(line))?.groups;
    const below = lines[index + 1];
    if (line.startsWith('>   ')) marked = line.slice(1).trim();
    else if (isExplanation(line)) {
      // The place of a syntax error is part of its text.
      const unparsed = frameOf(line.slice(1), undefined);
      if (unparsed?.message === 'does not parse') frames.push(unparsed);
    } else if (frame && /[\\/.]/.test(frame.file ?? '')) {
      const short = frame.words?.startsWith('in ') ? frame.words : undefined;
      // In the long style the frame that compiled the file follows the syntax error's own place.
      const position = !short && frames.at(-1)?.message === 'does not parse' ? -1 : frames.length;
      const source = short ? below?.trim() : frame.words === undefined ? undefined : marked;
      frames.splice(position, 0, { ...placeOf(frame), source, message: short ?? 'called from here' });
      marked = undefined;
    }
  }
  return frames.reverse();
}

function explanationOf(lines: string[]): string {
  const explanation = lines.filter(isExplanation).map((line) => line.slice(1));
  const syntaxError = explanation.findIndex((line) => /^ +(?:Syntax|Indentation|Tab)Error: /.test(line));
  if (explanation.length > 0) return paragraph(explanation.slice(Math.max(0, syntaxError)));
  // A doctest has numbered source in place of marked lines, and `pytest.fail` may have only its text.
  return paragraph(lines.filter((line) => !FRAME.test(line) && !/^(?:\d{3,} |\[gw\d+\] )/.test(line)));
}

/** Reads the report on one test, in any style of traceback. The trace is empty if the report has no frames. */
export function readReport(title: string | undefined, body: string[]): Finding {
  const report = before(body, (line) => CAPTURED.test(line));
  const printed = before(body.slice(report.length), (line) => CAPTURED.test(line) && !line.includes(' Captured '));
  const output = capturedOutput(printed);
  const native = report.some(isExplanation) ? -1 : report.findIndex((line) => TRACEBACK.test(line));
  if (native >= 0) {
    const { end, finding } = readException({ line: (offset) => report[offset] }, native);
    const rest = before(report.slice(end), (line) => FRAME.test(line));
    const trace = [...framesOf(report.slice(end)), ...(finding?.trace ?? [])];
    if (finding) return { ...finding, trace, output, ...ofTest(title, paragraph([finding.message, ...rest])) };
  }
  const link = report.findLastIndex((line) => CHAIN_LINK.test(line));
  const last = report.slice(link + 1);
  const trace = [...framesOf(last), ...framesOf(report.slice(0, link + 1))].slice(0, MAX_FRAMES);
  return { severity: 'error', ...ofTest(title, explanationOf(last)), trace, output };
}
