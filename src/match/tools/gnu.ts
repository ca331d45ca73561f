import type { Matcher } from '../matcher.js';
import { PATH } from '../reading/c/c-family.js';
import { recordReader } from '../reading/c/gcc-record.js';
import type { Groups } from '../reading/fields.js';
import { readTestFailure } from './c/c-tests.js';

// 12   12:9   12.9   12.9-14   12.9-13.2   12:9-14   12-13
const POSITION =
  '(?<line>\\d+)(?:[:.](?<column>\\d+)(?:-(?:(?<endLine>\\d+)[:.])?(?<endColumn>\\d+))?|-(?<lastLine>\\d+))?';
const SEVERITY = '(?<severity>(?:fatal |syntax |parse )?error|fatal|warning|note|notice|info|hint|style|remark)';
// [program:]parser.y:12.9-14: error[code]: symbol ‘expr’ is used, but is not defined
const HEAD = new RegExp(
  `^(?:[a-z][\\w+-]+: ?(?=[^\\d\\s]))?(?<file>${PATH}):${POSITION}: ?${SEVERITY}(?: ?\\[(?<code>[\\w./-]+)\\])?: +(?<message>.*)`,
  'i',
);
// scanner.l:12: undefined definition {DIGIT}           flex and protoc name no severity for an error
const BARE = new RegExp(
  `^(?<file>${PATH}\\.(?:l|proto)):(?<line>\\d+)(?::(?<column>\\d+))?: (?:(?<severity>warning), )?(?<message>[\\w"].*)`,
);
// A clock and a URL with a port can be followed by a severity as well.
const TIME_OR_HOST = /^[\d .TZ/[-]+$|^\/\//;
const LOG_LEVEL = /^(?:TRACE|DEBUG|INFO):/;
const FILE_NAME = /\w\.[A-Za-z][\w+]{0,9}$/;
const HOST_NAME = /^[^\\/]*(?:\.[^\\/.]*\.[^\\/.]*|\.(?:com|org|net|io|dev|app|cloud|local|internal|lan|svc|test))$/;

/** Any program's log can have this shape. Without a file of the repository, it takes a compiler's very words. */
function isSurelyCompiler({ file = '', column, severity = '' }: Groups): boolean {
  const isFile = FILE_NAME.test(file) && (column !== undefined || !HOST_NAME.test(file));
  return isFile && /^(?:(?:fatal )?error|warning)$/.test(severity);
}

function headOf(line: string): Groups | undefined {
  const head = HEAD.exec(line)?.groups;
  if (!head) return BARE.exec(line)?.groups;
  // Without a column, this is a logger that names its caller.
  return head.column === undefined && /^(?:info|notice)$/i.test(head.severity ?? '') ? undefined : head;
}

export const gnu: Matcher = {
  name: 'gnu',
  reads: 'Any `file:line[:col]: severity: message`, and C test frameworks',
  aliases: [
    ...['generic', 'bison', 'flex', 'm4', 'protoc', 'nasm', 'swift', 'swiftc', 'doxygen', 'sphinx', 'flang'],
    ...['googletest', 'gtest', 'catch2', 'doctest', 'unity', 'check', 'cmocka'],
  ],
  prefilter: {
    afterColon:
      /\d[\d.-]{0,20}: ?(?:[Ee]rror|ERROR|[Ww]arning|WARNING|[Ff]atal|FA[IT]|Failure|syntax e|parse e|not[ei]|[Ii]nfo|hint|style|remark|[FE]:)|FAIL\b| FAILED:| ERROR: [A-Z]|(?<=\.(?:l|proto):)\d/,
  },
  reader() {
    const readRecord = recordReader(headOf);
    return (line, log) => {
      const failure = readTestFailure(line, log);
      const head = failure ? undefined : headOf(line);
      if (!head || LOG_LEVEL.test(line) || TIME_OR_HOST.test(head.file ?? '')) return failure;
      const { lines, findings } = readRecord(head, log);
      const tentative = !HEAD.test(line) || !isSurelyCompiler(head);
      return { lines, findings: findings.map((finding) => ({ ...finding, tentative })) };
    };
  },
};
