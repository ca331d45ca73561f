import { describe, expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines } from '../support/project.js';

const problemsOf = async (run, files) => (await upbuildReport(folderWith(files), [`--ub-run=${run}`])).report.problems;

describe('a Python exception', () => {
  const TEXT = 'bad config\nport: is missing';
  const script = (...source) => ({ 'a.py': lines(`text = ${JSON.stringify(TEXT)}`, ...source), 'a.c': '\n' });

  testWith('python3', 'make')('keeps all its lines, up to those of make', async () => {
    const files = { ...script('raise ValueError(text + "\\n\\nsee app.ini")'), Makefile: 'all:\n\t@python3 a.py\n' };
    expect(await problemsOf('make', files)).toMatchObject([{ message: `ValueError: ${TEXT}\n\nsee app.ini` }]);
  });

  testWith('python3')("takes neither the next tool's error, nor text that its source rules out", async () => {
    const files = { ...script('raise ValueError(text)'), 'b.py': 'raise ValueError("short")\n' };
    const run = 'python3 a.py || echo "a.c:1:1: error: next"; python3 b.py || echo bye; false';
    const messages = (await problemsOf(run, files)).map(({ message }) => message);
    expect(messages.sort()).toEqual([`ValueError: ${TEXT}`, 'ValueError: short', 'next']);
  });

  testWith('python3')('keeps them as a cause, and in a group', async () => {
    const files = script('raise ExceptionGroup("both", [OSError(text), OSError("other")]) from ValueError(text)');
    const [{ message }] = await problemsOf('python3 a.py', files);
    expect(message).toContain('  OSError: bad config\n  port: is missing\n  OSError: other');
    const chain = script('try: raise ValueError(text)', 'except ValueError: raise OSError("no start")');
    const [{ notes }] = await problemsOf('python3 a.py', chain);
    expect(notes).toMatchObject([{ message: `after ValueError: ${TEXT}` }]);
  });
});

for (const compiler of ['gcc', 'clang']) {
  testWith(compiler)(`${compiler}'s messages are the same under -fmessage-length`, async () => {
    const files = {
      'a.c': lines('int f(int, int);', 'int main(void) {', '  int spare_count;', '  f(1);', '  f(some_name, 2);', '}'),
    };
    const read = async (length) =>
      (await problemsOf(`${compiler} -Wall -fmessage-length=${length} -fsyntax-only a.c`, files)).map(
        ({ line, message, code, notes }) => ({ line, message, code, notes }),
      );
    const whole = await read(0);
    expect(whole.length).toBeGreaterThan(1);
    expect(await read(40)).toEqual(whole);
  });
}

test("what a failed Go test logs through another file's helper is no error", async () => {
  const source = (...body) => lines('package cart', 'import "testing"', ...body);
  const problems = await problemsOf('cat go.log; false', {
    'go.log': lines(
      '--- FAIL: TestTotal (0.00s)',
      '    a_test.go:4: start',
      '    a_test.go:5: so',
      '    a_test.go:5: wrong',
      'FAIL',
    ),
    'a_test.go': source('func TestTotal(t *testing.T) {', 'note(t, "start")', 'refuse(t, "wrong")', '}'),
    'b_test.go': source(
      'func note(t *testing.T, text string) { t.Helper(); t.Log(text) }',
      'func refuse(t *testing.T, text string) { t.Helper(); t.Log("so"); t.Error(text) }',
    ),
  });
  expect(new Set(problems.map(({ file, line }) => `${file}:${line}`))).toEqual(new Set(['a_test.go:5']));
});
