import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { upbuildReport } from '../support/cli.js';
import { testWith } from '../support/process.js';
import { folderWith, lines, numbered, places } from '../support/project.js';

// rustup keeps its toolchains in the real home folder.
const env = { RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup') };
const problemsOf = async (files, args) => (await upbuildReport(folderWith(files), args, { env })).report.problems;

describe('with rustc', () => {
  const building = (source, errorMatch) =>
    problemsOf({ 'a.rs': source, '.atom-build.json': { cmd: 'rustc --emit=metadata a.rs', errorMatch } });
  const ANY_PLACE = String.raw`(?<file>\S+\.rs):(?<line>\d+)`;

  testWith('rustc')('a pattern that no longer matches loses no error', async () => {
    const problems = await building('fn main() {\n    nope();\n}\n', String.raw`^(?<file>\w+\.rs):(?<line>\d+)`);
    expect(problems).toMatchObject([{ file: 'a.rs', line: 2, severity: 'error', code: 'E0425', matcher: 'rust' }]);
  });

  testWith('rustc')('a pattern for any place gets the severity and the message', async () => {
    expect(await building('fn main() {\n    let x = 1;\n}\n', ANY_PLACE)).toMatchObject([
      { line: 2, column: 9, severity: 'warning', message: expect.stringMatching(/^unused variable/) },
    ]);
  });

  testWith('rustc')('the place of a note is no problem of its own', async () => {
    const problems = await building('fn one(_: u8) {}\nfn main() {\n    one();\n}\n', ANY_PLACE);
    expect(places(problems)).toEqual(['a.rs:3']);
  });
});

describe('with a log', () => {
  const LOG = lines('a.c:1:1: error: one', 'a.c:2:1: warning: two', 'BAD a.c 3 three');
  const BAD = String.raw`^BAD (?<file>\S+) (?<line>\d+) (?<message>.+)`;
  const replaying = async (config, code, args) => {
    const files = { 'a.c': numbered(9), log: LOG, '.atom-build.json': { cmd: `cat log; exit ${code}`, ...config } };
    return (await problemsOf(files, args))
      .map(({ line, severity, message }) => `${line} ${severity} ${message}`)
      .sort();
  };

  test('a passing command gains no problem', async () => {
    expect(await replaying({ errorMatch: BAD }, 0)).toEqual(['3 error three']);
  });

  test('a failed command gains the errors alone', async () => {
    expect(await replaying({ errorMatch: BAD }, 1)).toEqual(['1 error one', '3 error three']);
  });

  test('a matcher that is named reports as ever', async () => {
    const found = await replaying({ errorMatch: BAD }, 0, ['--ub-matchers=auto,gcc']);
    expect(found).toEqual(['1 error one', '2 warning two', '3 error three']);
  });

  test('a warning pattern is overruled only if the command fails', async () => {
    const warningMatch = String.raw`(?<file>\S+):(?<line>\d+):\d+: (?<message>.+)`;
    expect(await replaying({ warningMatch }, 0)).toEqual(['1 warning error: one', '2 warning warning: two']);
    expect(await replaying({ warningMatch }, 1)).toEqual(['1 error error: one', '2 warning warning: two']);
  });

  test('under `all`, the pattern has the last word', async () => {
    const errorMatch = String.raw`(?<file>\S+):(?<line>\d+):\d+: warning: (?<message>.+)`;
    expect(await replaying({ errorMatch }, 0, ['--ub-matchers=all'])).toEqual(['1 error one', '2 error two']);
  });

  test('an error that functionMatch returned is not added again', async () => {
    const script =
      "module.exports = { cmd: 'cat log; exit 1', functionMatch: () => [{ file: 'a.c', line: 1, message: 'mine' }] };";
    const problems = await problemsOf({ 'a.c': numbered(9), log: LOG, '.atom-build.js': script });
    expect(problems).toMatchObject([{ line: 1, message: 'mine' }]);
  });
});
