import type { Finding, Log, Match, Reader, Remark } from '../../matcher.js';
import { groupsIn, remarkOf } from '../../reading/fields.js';
import { bareFramesOf, blockBelow, fieldOf } from '../../reading/javascript/tap-block.js';
import { framesOf, isFrame } from '../../reading/javascript/v8-stack.js';
import {
  before,
  indentOf,
  isBlank,
  linesWhile,
  ofTest,
  paragraph,
  repeatDetector,
} from '../../reading/message-text.js';

// ✖ adds (1.5ms)
const SPEC_FAILURE = /^ *✖ (?<name>.+) \([\d.]+ms\)$/;
// not ok 3 - adds
const TAP_FAILURE = /^ *not ok \d+ - (?<name>.+)$/;
const DECLARATION = /^(?:test at )?(?<file>.+):(?<line>\d+):(?<column>\d+)$/;
// Failures that only follow from another one
const CONSEQUENCE = /^'?(?:\d+ subtests? failed|test did not finish before its parent)/;
const FILE_FAILED = /^'?test failed'?$/;

interface Failure {
  lines: number;
  name: string;
  text: string;
  trace: Remark[];
}

const declaredAt = (text: string): Remark[] => groupsIn([text], DECLARATION).map((at) => remarkOf(at, 'the test'));

function readSpec(line: string, log: Log): Failure | undefined {
  const name = SPEC_FAILURE.exec(line)?.groups?.name;
  if (!name) return undefined;
  const isDetail = (next: string) => indentOf(next) > indentOf(line) && !/^ *[✖✔▶]/.test(next);
  const body = linesWhile(log, 1, (next) => isBlank(next) || isDetail(next));
  const above = log.line(-1) ?? '';
  const trace = [...framesOf(body), ...(above.startsWith('test at ') ? declaredAt(above) : [])];
  return { lines: 1 + body.length, name, text: paragraph(before(body, isFrame)), trace };
}

function readTap(line: string, log: Log): Failure | undefined {
  const name = TAP_FAILURE.exec(line)?.groups?.name;
  const block = name && log.line(2)?.includes('duration_ms:') && blockBelow(log);
  if (!block) return undefined;
  const text = [...fieldOf(block, 'name'), paragraph(fieldOf(block, 'error'))].join(': ');
  const frames = bareFramesOf(fieldOf(block, 'stack'));
  const trace = / # (?:TODO|SKIP)/.test(name) ? [] : [...frames, ...fieldOf(block, 'location').flatMap(declaredAt)];
  return { lines: 2 + block.length, name, text, trace };
}

/** Reads the spec and TAP reporters of `node --test`. A file that crashed also fails as a test, which adds nothing. */
export function nodeTestReader(hasCrashed: () => boolean): Reader {
  const isRepeat = repeatDetector();
  return (line, log): Match | undefined => {
    const failure = readSpec(line, log) ?? readTap(line, log);
    if (!failure) return undefined;
    const { lines, name, text, trace } = failure;
    const finding: Finding = { severity: 'error', ...ofTest(name, text), trace };
    const [first] = trace;
    // One without a place comes again in the closing list, which says where the test is.
    const adds = first && !CONSEQUENCE.test(text) && !(FILE_FAILED.test(text) && hasCrashed());
    return { lines, findings: adds && !isRepeat(`${first.file}:${first.line} ${finding.message}`) ? [finding] : [] };
  };
}
