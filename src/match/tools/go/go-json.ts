import { orUndefined } from '../../../fault.js';
import type { Finding, Matcher } from '../../matcher.js';
import { replay } from '../../reading/replay.js';
import { go } from './go.js';
import { goTest } from './go-test.js';

const MOST_OPEN = 200;
const LONGEST_OUTPUT = 64 * 1024;
const CRASH = /^(?:panic|fatal error): /;

interface Event {
  action: string;
  owner: string;
  test: string;
  text: string;
}

/** What a test, or a package outside its tests, has printed so far. */
interface Output extends Event {
  hasCrashed?: boolean;
  hasFailedSubtest?: boolean;
}

// {"Time":"…","Action":"output","Package":"example.com/shop","Test":"TestAdd","Output":"    a_test.go:5: no\n"}
function eventOf(line: string): Event | undefined {
  const fields: Record<string, unknown> = orUndefined(() => JSON.parse(line)) ?? {};
  const field = (name: string): string => (typeof fields[name] === 'string' ? fields[name] : '');
  const owner = field('Package') || field('ImportPath');
  return owner ? { action: field('Action'), owner, test: field('Test'), text: field('Output') } : undefined;
}

function failuresIn({ owner, test, text, hasFailedSubtest }: Output): Finding[] {
  // The headings are those that `go test -v` would have printed, whatever has been cut from the text.
  const lines = [...(test ? [`=== RUN   ${test}`] : []), ...text.split('\n'), `FAIL\t${owner}`];
  const findings = replay(lines, goTest.reader());
  return hasFailedSubtest ? findings.filter(({ file, trace }) => file || trace) : findings;
}

/** Tests of several packages print in turn, so each one's output is gathered until its result is known. */
class Events {
  private readonly open = new Map<string, Output>();

  read(event: Event): Finding[] {
    const { action, owner, test } = event;
    if (action === 'output' || action === 'build-output') this.gather(event);
    if (!/^(?:pass|skip|fail|build-fail)$/.test(action)) return [];
    const ended = this.close(owner, test);
    if (action === 'build-fail') return ended.flatMap(({ text }) => replay(text.split('\n'), go.reader()));
    if (action !== 'fail') return [];
    const parent = this.open.get(`${owner} ${test.slice(0, Math.max(0, test.lastIndexOf('/')))}`);
    if (parent) parent.hasFailedSubtest = true;
    return ended.flatMap(failuresIn);
  }

  private gather(event: Event): void {
    const key = `${event.owner} ${event.test}`;
    const output: Output = this.open.get(key) ?? { ...event, text: '' };
    this.open.set(key, output);
    if (this.open.size > MOST_OPEN) this.open.delete(this.open.keys().next().value ?? '');
    output.hasCrashed ||= CRASH.test(event.text);
    // A failure is told last, but a crash by the start of its dump.
    if (output.text.length > LONGEST_OUTPUT && !output.hasCrashed) output.text = output.text.slice(-LONGEST_OUTPUT / 2);
    if (output.text.length <= 2 * LONGEST_OUTPUT) output.text += event.text;
  }

  /** The end of a package is also that of its tests, which have no result of their own after a crash. */
  private close(owner: string, test: string): Output[] {
    const keys = test ? [`${owner} ${test}`] : [...this.open.keys()].filter((key) => key.startsWith(`${owner} `));
    return keys.flatMap((key) => {
      const output = this.open.get(key);
      this.open.delete(key);
      return output ?? [];
    });
  }
}

export const goJson: Matcher = {
  name: 'go-test-json',
  readsTests: true,
  reads: 'The same from `go test -json`',
  aliases: ['go-test', 'gotest', 'test2json'],
  prefilter: { lineStart: /\{"(?:Time|Action|ImportPath)":"/ },
  reader() {
    const events = new Events();
    return (line) => {
      const event = eventOf(line);
      return event && { lines: 1, findings: events.read(event) };
    };
  },
};
