import type { Line } from '../output/line.js';
import { leavesOf } from '../problem/failed-tests.js';

const MOST_NAMED = 3;
const LINES_SEARCHED = 5000;
const LONGEST_LINE = 500;

/** Lines that a runner prints when a test starts, or when it is interrupted. Each has the test's name as its group. */
const STARTS = [
  // Go: === RUN   TestDrain          GoogleTest: [ RUN      ] Belt.Drains          CTest:     Start 3: drains
  /^(?:=== RUN|\[ RUN {6}\]| +Start +\d+:) +(\S.*)/,
  // Surefire: [INFO] Running com.acme.BeltTest          Gradle: BeltTest > drains STARTED
  /^(?:\[INFO\] )?Running ((?:\w+\.)*[A-Z]\w*(?:Test|IT)\w*)$|^(\S+ > .+) STARTED$/,
  // Cargo: test belt::drains has been running for over 60 seconds          test belt::drains ...
  /^test (\S+) (?:has been running for|\.\.\. ?$)/,
  // pytest -v: tests/test_belt.py::test_drains          unittest -v: test_drains (belt.Test.test_drains) ...
  /^(\S+\.py::\S+) $|^(test\w*) \([\w.]+\) \.\.\. ?(?:Traceback.*)?$/,
  // pytest, when it is interrupted: /src/test_belt.py:4: KeyboardInterrupt
  /^(?:.*[\\/])?(test_\w+\.py:\d+): KeyboardInterrupt$/,
  // A frame of Python's stack, which SIGINT prints
  /^ +File ".*", line \d+,? in (test\w*)$/,
];
const RESULT = /\b(?:ok|OK|PASS(?:ED)?|Passed|FAIL(?:ED)?|Failed|SKIP(?:PED)?|Skipped|XFAIL|ERROR|Tests run)\b/;

/** The tests that the output of a stopped command shows to have started and not ended. */
export function runningTests(lines: readonly Line[]): string[] {
  const running = new Set<string>();
  for (const { text } of lines.slice(-LINES_SEARCHED)) {
    if (text.length > LONGEST_LINE) continue;
    const started = STARTS.flatMap((pattern) => pattern.exec(text)?.slice(1) ?? []).find(Boolean);
    if (started && !(running.size > 0 && text.endsWith('KeyboardInterrupt'))) running.add(started);
    else if (RESULT.test(text))
      for (const name of running)
        if (`${text} `.includes(` ${name} `) || text.startsWith(`${name} `)) running.delete(name);
  }
  const names = [...running].slice(-MOST_NAMED * MOST_NAMED);
  // A test that only waits for its subtest adds nothing.
  return leavesOf(names).slice(-MOST_NAMED);
}
