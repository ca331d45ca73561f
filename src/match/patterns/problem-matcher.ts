import { posix } from 'node:path';
import { readConfigText } from '../../config/file.js';
import { Field } from '../../config/syntax/field.js';
import { parseJson } from '../../config/syntax/json.js';
import { Fault, messageOf, type Warn } from '../../fault.js';
import type { Finding } from '../matcher.js';
import { placeOf, severityOf } from '../reading/fields.js';
import type { Scanner } from '../scanner.js';
import { budgeted, type EagerScanner } from './budget.js';
import { type Finder, finderFor } from './finder.js';

const PROPERTIES = ['file', 'fromPath', 'line', 'column', 'endLine', 'endColumn', 'severity', 'code', 'message'];

interface LinePattern {
  find: Finder;
  /** Each property and the number of its group. */
  groups: [string, number][];
  loop: boolean;
}

/** What the lines matched so far have given. */
interface Progress {
  start: number;
  values: Partial<Record<string, string>>;
}

function readLinePattern(field: Field): LinePattern {
  const source = field.get('regexp');
  // The runner's expressions are .NET's, which switch case off with a prefix.
  const [, anyCase, body = ''] = /^(\(\?i\))?(.*)$/s.exec(source.requiredText()) ?? [];
  let regExp: RegExp;
  try {
    regExp = new RegExp(body, anyCase ? 'i' : '');
  } catch (error) {
    throw new Fault(`${source.name} does not compile: ${messageOf(error)}`, source.at);
  }
  const groups = PROPERTIES.flatMap((name): [string, number][] => {
    const group = field.get(name).text();
    if (group === undefined) return [];
    return /^\d+$/.test(group) ? [[name, Number(group)]] : field.get(name).refuse('the number of a group');
  });
  return { find: finderFor(regExp), groups, loop: field.get('loop').flag(false) };
}

function toFinding({ values }: Progress, line: string, severity: string): Finding {
  const { file, fromPath, code, message } = values;
  const project = fromPath && posix.dirname(fromPath.replaceAll('\\', '/'));
  return {
    ...placeOf(values),
    fuller: project && file && !/^(?:\w:)?[\\/]/.test(file) ? `${project}/${file}` : undefined,
    severity: severityOf((values.severity ?? severity).replace(/^e$/i, 'error').replace(/^w$/i, 'warning')),
    code,
    message: message ?? line,
  };
}

/** The patterns must match consecutive lines. The last may loop. */
function scannerOf(owner: string, severity: string, patterns: LinePattern[]): EagerScanner {
  let waiting: (Progress | undefined)[] = [];
  const last = patterns.length - 1;
  return ({ lines, from, to, offset }, found) => {
    for (let start = offset + from; start < offset + to; start++) {
      const line = lines[start - offset] ?? '';
      const next: typeof waiting = [];
      for (let index = last; index >= 0; index--) {
        const before = index === 0 ? { start, values: {} } : waiting[index];
        const pattern = patterns[index];
        const match = before && pattern?.find(line, 0);
        if (!before || !pattern || !match) continue;
        const captured = pattern.groups.flatMap(([name, group]) => (match[group] ? [[name, match[group]]] : []));
        const progress = { start: before.start, values: { ...before.values, ...Object.fromEntries(captured) } };
        if (index < last) {
          next[index + 1] = progress;
          continue;
        }
        const finding = toFinding(progress, line, severity);
        found({ finding, matcher: owner, builtIn: false, start: before.start, end: start + 1 });
        if (pattern.loop) next[last] = { ...before, start: start + 1 };
        break;
      }
      waiting = next;
    }
  };
}

/** Reads a file in the format of GitHub's problem matchers, and returns a maker of scanners for each matcher in it. */
export function problemMatcherScanners(file: string, warn: Warn): (() => Scanner)[] {
  const list = Field.topOf(parseJson(file, readConfigText(file))).get('problemMatcher');
  if (list.items().length === 0) list.refuse('a list of matchers');
  return list.items().map((matcher) => {
    const owner = matcher.get('owner').requiredText();
    const severity = matcher.get('severity').text() || 'error';
    const patterns = matcher.get('pattern').items().map(readLinePattern);
    if (patterns.length === 0) matcher.get('pattern').refuse('a list of patterns');
    return budgeted(() => scannerOf(owner, severity, patterns), `the problem matcher '${owner}'`, warn, matcher.at);
  });
}
