// Windows and macOS behaviour, through the platform parameter. No process of those systems is started.
import { describe, expect, test } from '@jest/globals';
import { openFifo } from '../../../src/process/fifo.js';
import { findProgram } from '../../../src/process/program.js';
import { toSpawn } from '../../../src/process/spawning.js';
import { commandOf, invocationOf } from '../../support/command.js';

const among = (files) => (path) => files.some((file) => file.toLowerCase() === path.toLowerCase());

describe('on Windows', () => {
  const at = { file: 'D:\\a\\r\\.atom-build.yml', line: 3 };
  const inherited = { Path: 'C:\\Tools;C:\\Program Files\\nodejs', ComSpec: 'C:\\Windows\\cmd.exe' };
  const plan = (words, more, circumstances) => {
    const command = commandOf(words, { folder: 'D:\\a\\r', at, ...more });
    return [invocationOf(command, { platform: 'win32', inherited, ...circumstances }), command];
  };
  const lineOf = (script, SELECTION) => plan([script], {}, { vars: { SELECTION } })[0].line;

  test('a shell command goes to cmd /S /C as one verbatim string, with $NAME expanded by us', () => {
    expect(
      plan(['cl', '$mode', '$UNSET', '&& echo done'], { env: { MODE: 'fast' }, cwd: { path: 'out/x' } })[0],
    ).toMatchObject({
      argv: ['C:\\Windows\\cmd.exe', '/D', '/S', '/C', '"cl fast $UNSET && echo done"'],
      verbatim: true,
      cwd: 'D:\\a\\r\\out\\x',
    });
  });

  test('file placeholders have drive letters and backslashes', () => {
    const words = ['cl', '{FILE_ACTIVE_PATH}', '{FILE_ACTIVE_NAME_BASE}'];
    expect(plan(words, {}, { file: 'D:\\a\\r\\src\\a b.c' })[0].line).toBe('cl D:\\a\\r\\src "a b"');
  });

  test.each([
    ['x {SELECTION}', 'a & b', 'x "a & b"'],
    ['x "{SELECTION}"', 'a | b', 'x "a | b"'],
    ['x {SELECTION}', '', 'x ""'],
    ['x {SELECTION}', 'a b\\', 'x "a b\\\\"'],
    ['x "{SELECTION}"', 'a\\', 'x "a\\\\"'],
    ['x ^"{SELECTION}', 'a&b', 'x ^""a&b"'],
  ])('%s with %j is %s', (script, value, line) => {
    expect(lineOf(script, value)).toBe(line);
  });

  test.each(['"', '%PATH%', '!x!', '\n', '\r'])('a value with %j is refused by name, on its line', (value) => {
    const message = expect.stringMatching(/^\{SELECTION\} holds .* cmd\.exe/);
    expect(() => lineOf('x {SELECTION}', value)).toThrow(expect.objectContaining({ message, at, exitCode: 253 }));
  });

  test('Path and PATH are one variable', () => {
    const { env } = plan(['x'], { env: { PATH: '$path;D:\\bin' } })[0];
    expect(env).toEqual({ PATH: `${inherited.Path};D:\\bin`, ComSpec: inherited.ComSpec });
  });

  describe('a program', () => {
    const exists = among(['C:\\Tools\\cl.exe', 'C:\\Program Files\\nodejs\\npm', 'C:\\Program Files\\nodejs\\npm.cmd']);
    const spawned = (...words) => toSpawn(...plan(words, { launch: 'direct' }), 'win32', exists);

    test('is found by PATHEXT, and takes any argument', () => {
      expect(spawned('cl', '100%')).toEqual({ argv: ['C:\\Tools\\cl.exe', '100%'] });
    });

    test('that is a .cmd shim goes through cmd.exe, which limits its arguments', () => {
      expect(spawned('npm', 'run', 'a&b').argv.at(-1)).toBe(
        '""C:\\Program Files\\nodejs\\npm.cmd" run "a&b" & call exit %^errorlevel%"',
      );
      expect(() => spawned('npm', '%x%')).toThrow("the argument '%x%' holds");
    });

    test('that is missing gives 252', () => {
      expect(() => spawned('gcc')).toThrow(
        expect.objectContaining({ message: 'gcc: command not found', exitCode: 252 }),
      );
    });
  });

  test('there is no FIFO', () => {
    expect(openFifo('win32')).toBeUndefined();
  });
});

describe.each(['darwin', 'linux'])('on %s', (platform) => {
  test('a shell command goes to /bin/sh, and the case of a variable counts', () => {
    const invocation = invocationOf(commandOf(['make', '$X'], { env: { path: 'a' } }), {
      platform,
      inherited: { PATH: 'b' },
    });
    expect(invocation).toMatchObject({ argv: ['/bin/sh', '-c', 'make $X'], env: { PATH: 'b', path: 'a' } });
  });

  test("a program is looked for on PATH, and in the command's folder only by a path", () => {
    const find = (name) => findProgram(name, { cwd: '/p', env: { PATH: '/a:/b' } }, platform, among(['/p/x', '/b/y']));
    expect(['x', './x', 'y'].map(find)).toEqual([undefined, '/p/x', '/b/y']);
  });
});
