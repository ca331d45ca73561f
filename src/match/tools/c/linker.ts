import type { Finding, Log, Match, Matcher, Place, Reader, Remark } from '../../matcher.js';
import { isCFamily, PATH } from '../../reading/c/c-family.js';
import { symbolHints } from '../../reading/c/symbols.js';
import { firstOf, placeOf, severityOf } from '../../reading/fields.js';
import { linesWhile, MAX_MESSAGE_LINES } from '../../reading/message-text.js';
import { readApple } from './apple-ld.js';

// /usr/bin/ld: ...    arm-none-eabi-ld.exe: ...    ld.lld-17: error: ...
const TOOL_PREFIX = new RegExp(`^(?<tool>${PATH}): (?<rest>.*)`);
const LINKER = /(?:^|[\\/-])(?:ld(?:64)?(?:\.(?:bfd|gold|lld|mold))?|lld(?:-link)?|mold)(?:-\d+)?(?:\.exe)?$/;
const LEVEL = /^(?:[^:]+\.(?:o|obj|so)\)?: )?(?<severity>(?:fatal )?error|fatal|[Ww]arning): (?<text>.*)/;
// /src/main.c:5: ...    /src/main.c:5:(.text+0x1c): ...    main.c:(.text+0x1c): ...    main.o:main.c:function f: ...
const AT_LINE = new RegExp(
  `^(?:[^:]+\\.o(?:bj)?\\)?:)?(?<file>${PATH}):(?<line>\\d+)(?::\\d+| \\(discriminator \\d+\\))?(?::\\([^)]*\\))?: (?<text>.*)`,
);
const IN_SECTION = new RegExp(
  `^(?:${PATH}\\.o(?:bj)?\\)?(?:\\([^)]*\\))?:)?(?:(?<file>${PATH}):)?(?:\\(\\.[^)]*\\)|function .+?): (?<text>.*)`,
);
// What only a linker says. Versions before 2.31, and gold, do not put their name in front.
const LINK_FAULT = /^(?:error: )?(?:undefined reference to|multiple definition of|relocation truncated to fit)/;
// GNU ld gives its errors no severity, and a summary of settings can have a line `ld: gold` too.
const ERROR_WORDS =
  /can(?:'t| ?not)|\bnot? |undefined|unrecogni|unknown|multiple def|overflow|overlap|error|invalid|incompatible|missing|fail|truncated/i;
// /usr/bin/ld: CMakeFiles/app.dir/net/io.c.o: in function `send':
const OBJECT_FOLDER = /^(?:[^:]+: )?(?<folder>[^:]+)[\\/][^:\\/]+: [Ii]n function /;
const FUNCTION = /: [Ii]n function [`'‘](?<name>.+)['’]:$/;
const SYMBOL = /(?:reference to|definition of) [`'‘](?<name>[^'’]+)|symbol: (?<bare>.+)/;
const NO_PROBLEM =
  /^(?:.*: [Ii]n function [`'‘].*:$|NOTE: |note: |final link failed|link errors found|symbol\(s\) not found|\d+ duplicate symbols?|too many errors|skipping incompatible|mode \w+$|failed to set dynamic)|(?:first defined|previous definition) here$|more undefined references to /;

function splitPlace(text: string): Place & { text: string } {
  const groups = (AT_LINE.exec(text) ?? IN_SECTION.exec(text))?.groups;
  // Without debug information the name is that of a source or an object, and there is no line.
  const isSource = groups?.line !== undefined || isCFamily(groups?.file ?? '');
  return { ...(isSource && groups ? placeOf(groups) : {}), text: groups?.text ?? text };
}

function splitSeverity(text: string): { severity?: string; text: string } {
  const groups = LEVEL.exec(text)?.groups;
  return { severity: groups?.severity, text: groups?.text ?? text };
}

const symbolIn = (text: string): string | undefined => SYMBOL.exec(text)?.slice(1).find(Boolean);

/** Without debug information only a source's base name is printed. Its object and its symbols hint at the rest. */
function hintsAbove(file: string | undefined, text: string, log: Log): Place {
  let at = -1;
  while (at > -20 && log.line(at)?.includes(':(.')) at--;
  const heading = log.line(at) ?? '';
  const within = OBJECT_FOLDER.exec(heading)?.groups?.folder?.replace(/\/?CMakeFiles\/[^/]+\.dir/, '');
  const caller = FUNCTION.exec(heading)?.groups?.name;
  // A macro may hide the symbol, so its absence alone rules nothing out.
  const hints = symbolHints(file, [symbolIn(text), caller]);
  return { ...hints, mustMention: hints.mustMention && caller !== undefined, within };
}

/** GNU ld and gold: `[LEVEL: ][PLACE: ][LEVEL: ]text[; PLACE: first defined here]`. */
function readGnu(output: string, log: Log): Match | undefined {
  const [fault = '', first] = output.endsWith(' first defined here') ? splitLast(output) : [output];
  if (NO_PROBLEM.test(fault)) return { lines: 1, findings: [] };
  const outer = splitSeverity(fault);
  const { text, ...place } = splitPlace(outer.text);
  const inner = splitSeverity(text);
  const severity = outer.severity ?? inner.severity;
  if (!severity && !place.file && !ERROR_WORDS.test(text)) return undefined;
  const finding: Finding = {
    ...place,
    ...(place.line === undefined && hintsAbove(place.file, text, log)),
    severity: severityOf(severity ?? 'error'),
    message: inner.text,
    notes: first ? [{ ...splitPlace(first), message: 'first defined here' }] : [],
  };
  return { lines: 1, findings: [finding] };
}

function splitLast(output: string): string[] {
  const at = output.lastIndexOf('; ');
  return at < 0 ? [output] : [output.slice(0, at), output.slice(at + 2)];
}

// >>> referenced by main.c:5 (/src/main.c:5)
// >>> defined at list.c:3
const REFERENCE = /^>>> (?<message>referenced by|defined at) (?<where>.*)/;
const FILE_LINE = new RegExp(`^(?<file>${PATH}):(?<line>\\d+)$`);

// >>>               util.o:(send) in archive libnet.a
const REFERRER = /:\((?<name>\w[^()]*)/;

function referenceOf(line: string, below: string, symbol: string | undefined): Remark[] {
  const { message, where } = REFERENCE.exec(line)?.groups ?? {};
  if (!message || !where) return [];
  const inBrackets = where.endsWith(')') ? /:\d+ \((?<path>.*)/.exec(where)?.groups?.path?.slice(0, -1) : undefined;
  const groups = FILE_LINE.exec(inBrackets ?? where)?.groups;
  if (groups) return [{ ...placeOf(groups), message }];
  const caller = REFERRER.exec(below)?.groups?.name;
  return isCFamily(where) ? [{ file: where, ...symbolHints(where, [symbol, caller]), message }] : [];
}

/** lld and mold. Each use of a missing symbol is a problem, as it is for GNU ld; a duplicate is one, at the later. */
function readLld(output: string, log: Log): Match {
  const details = linesWhile(log, 1, (line) => line.startsWith('>>>'));
  const { severity, text: whole } = splitSeverity(output);
  const { text, ...own } = splitPlace(whole);
  const hints = details.filter((line) => /^>>> (?:did you mean|the vtable)/.test(line)).map((line) => line.slice(4));
  const fault = { severity: severityOf(severity), message: [text, ...hints].slice(0, MAX_MESSAGE_LINES).join('\n') };
  const places = details.flatMap((line, index) => referenceOf(line, details[index + 1] ?? '', symbolIn(text)));
  const uses = places.filter(({ message }) => message === 'referenced by');
  const findings =
    uses.length > 0
      ? uses.map((use) => ({ ...use, ...fault }))
      : [{ ...own, ...fault, trace: places.map((place) => ({ ...place, message: 'also defined here' })).reverse() }];
  return { lines: 1 + details.length, findings };
}

// /usr/bin/ld:board.ld:14: syntax error
const SCRIPT = /^(?<tool>[^:]+):(?<rest>[^ :][^:]*:\d+:? .*)/;

const read: Reader = (line, log) => {
  const { tool = '', rest = '' } = (TOOL_PREFIX.exec(line) ?? SCRIPT.exec(line))?.groups ?? {};
  if (LINKER.test(tool) && !/\.ld$/.test(tool)) {
    return log.line(1)?.startsWith('>>>') ? readLld(rest, log) : readGnu(rest, log);
  }
  if (!/ reference to|multiple def|truncated|:\(\./.test(line)) return undefined;
  const { text } = splitPlace(line);
  const isWarning = line.includes(':(.') && text.startsWith('warning: ');
  return text !== line && (isWarning || LINK_FAULT.test(text)) ? readGnu(line, log) : undefined;
};

export const linker: Matcher = {
  name: 'linker',
  reads: "GNU ld, gold, lld, mold and Apple's ld",
  aliases: ['ld', 'gold', 'lld', 'ld.lld', 'ld64', 'mold'],
  prefilter: {
    afterColon:
      / (?:error: )?(?:undefined reference|multiple definition|relocation truncated)|\(\.[a-z]|(?<=(?:ld|ld\.bfd|ld\.exe|ld-\d\d|lld-link|link-\d\d):)/,
    lineStart: /Undefined symbols|duplicate symbol /,
  },
  reader: () => firstOf(readApple, read),
};
