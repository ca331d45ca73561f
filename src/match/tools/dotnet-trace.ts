import type { Log, Match, Matcher, Remark } from '../matcher.js';
import { placeOf } from '../reading/fields.js';
import { MAX_FRAMES, ofTest, paragraph, stackBelow } from '../reading/message-text.js';

// .NET puts the exception after these words, Mono and the .NET Framework below them.
const UNHANDLED = /^Unhandled [Ee]xception[.:] ?(?<text>.*)/;
//   Failed Shop.CartTests.Sums [12 ms]
const FAILED_TEST = /^ {2}Failed (?<name>.+) \[[^[]+\]$/;
const STACK_LINE = /^ *(?:at \S|--- End of )/;
//    at Shop.Cart.Total() in /src/Cart.cs:line 4, or in Mono `in /src/Cart.cs:4`
const FRAME_END = /:(?:line )?(?<line>[1-9]\d*) ?$/;

function frameOf(text: string): Remark[] {
  const end = FRAME_END.exec(text);
  const start = text.search(/(?<=[)\]]) in /);
  if (!end || start < 0) return [];
  const file = text.slice(start + ' in '.length, end.index);
  return [{ ...placeOf({ ...end.groups, file }), message: text.slice(0, start).trim() }];
}

const isHead = (line: string): boolean => UNHANDLED.test(line) || FAILED_TEST.test(line);

function read(line: string, log: Log): Match | undefined {
  const crash = UNHANDLED.exec(line)?.groups;
  const test = crash ? undefined : FAILED_TEST.exec(log.line(-1) ?? '')?.groups;
  const found = (crash ?? test) && stackBelow(log, (next) => STACK_LINE.test(next), isHead);
  if (!found || (crash && !/Exception\b/.test(crash.text || (found.text[0] ?? '')))) return undefined;
  const text = [crash?.text ?? '', ...found.text.filter((next) => next !== '  Stack Trace:')];
  // The test runner indents only the first line of a message.
  const failure = ofTest(test?.name, paragraph(text).trimStart());
  const trace = found.stack.slice(0, MAX_FRAMES).flatMap(frameOf);
  return { lines: found.lines, findings: [{ severity: 'error', ...failure, trace }] };
}

export const dotnetTrace: Matcher = {
  name: 'dotnet-trace',
  readsTests: true,
  reads: 'Unhandled exceptions in .NET and Mono, and failures of `dotnet test`',
  aliases: ['dotnet', 'csharp', 'mono', 'dotnet-test', 'xunit', 'nunit', 'mstest'],
  prefilter: { lineStart: /Unhandled [Ee]xception[.:]| {2}Error Message:/ },
  reader: () => read,
};
