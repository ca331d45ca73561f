import type { Log, Remark } from '../../matcher.js';
import { type Groups, placeOf } from '../../reading/fields.js';
import { MAX_FRAMES, paragraph } from '../../reading/message-text.js';

// 	at app//com.acme.Price.each(Price.java:5). JUnit's console leaves out the `at`.
const FRAME =
  /^\s+(?:at )?(?:[\w.@-]*\/){0,2}(?<method>[\p{L}\w$]+\.[^(]+)\((?:(?<file>[^():]+\.\w+)(?::(?<line>\d+))?|Native Method|Unknown Source)\)(?: ~?\[.*\])?$/u;
const ELIDED = /^\s+(?:\.\.\. ?\d+ |\[\.\.\.\]$)/;
const CAUSE = /^\s*(?<kind>Caused by|Suppressed): /;
export const PLATFORM =
  /^(?:javax?|jdk|sun|com\.sun|kotlinx?|scala|groovy|junit|worker|org\.(?:junit|opentest4j|testng|hamcrest|assertj|mockito|gradle|codehaus|apache\.(?:maven|tools)))\./;
const LONGEST_MESSAGE = 500;

interface Thrown {
  text: string[];
  frames: Groups[];
}

export interface Stack {
  lines: number;
  message: string;
  trace: Remark[];
}

/** The folders that the package of a class, or of a method's class, stands for. */
export function packageFolders(name: string): string[] {
  const segments = name.split('.');
  const type = segments.findIndex((segment) => /^[A-Z]/.test(segment));
  return segments.slice(0, type < 0 ? -2 : type);
}

function traceOf(chain: Thrown[]): Remark[] {
  // An assertion is at fault where it stands; any other exception, where its first cause was thrown.
  const ordered = /Assertion|ComparisonFailure/.test(chain[0]?.text[0] ?? '') ? chain : chain.toReversed();
  const frames = ordered.flatMap((thrown) => thrown.frames).filter(({ line }) => line);
  const own = frames.filter(({ method = '' }) => !PLATFORM.test(method));
  const organisation = (method = ''): string => packageFolders(method).slice(0, 2).join('.');
  const ours = organisation(own.at(-1)?.method);
  return (own.length > 0 ? own : frames).slice(0, MAX_FRAMES).map(({ method = '', file = '', line }) => ({
    ...placeOf({ file: [...packageFolders(method), file].join('/'), line }),
    // Folders need not mirror packages, but a bare name is safe only for code akin to the test or `main` that ran it.
    spellings: own.length > 0 && organisation(method) === ours ? [file] : undefined,
    message: `in ${method}`,
  }));
}

/**
 * Reads an exception and its causes. `first` is its first line, which stands `from` lines below the current one.
 * The text may run on for many lines, so `endsText` says where to give up looking for frames.
 */
export function readStack(log: Log, from: number, first: string, endsText: RegExp): Stack {
  let current: Thrown = { text: [first], frames: [] };
  const chain = [current];
  let end = from + 1;
  let pending: string[] = [];
  for (let offset = end, line = log.line(offset); line !== undefined; line = log.line(++offset)) {
    const frame = FRAME.exec(line)?.groups;
    const cause = CAUSE.exec(line)?.groups;
    if (frame || ELIDED.test(line)) {
      current.text.push(...pending);
      if (frame) current.frames.push(frame);
    } else if (cause) {
      current = { text: [line.trim()], frames: [] };
      if (cause.kind === 'Caused by') chain.push(current);
    } else if (current.frames.length === 0 && end > offset - LONGEST_MESSAGE && !endsText.test(line)) {
      pending.push(line);
      continue;
    } else if (line === '' && /^ +Caused by:$/.test(log.line(offset + 1) ?? '')) {
      // Gradle sets a cause apart, and gives its text on the next line.
      offset += 2;
      current = { text: [`Caused by: ${log.line(offset)?.trim()}`], frames: [] };
      chain.push(current);
    } else break;
    pending = [];
    end = offset + 1;
  }
  const text = chain.flatMap((thrown) => thrown.text).filter((line) => line.trim() !== '');
  return { lines: end, message: paragraph(text), trace: traceOf(chain) };
}
