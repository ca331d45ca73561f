import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readDotenv } from '../../../src/config/dotenv.js';
import { readConfig } from '../../../src/config/formats.js';
import { Fault } from '../../../src/fault.js';
import { folderWith, lines } from '../../support/project.js';
import { holds, textOf } from '../../support/property.js';

const project = folderWith();
const TARGET = {
  cmd: 'make',
  args: ['a', 1],
  sh: false,
  env: { A: 1 },
  errorMatch: ['(?<file>.+)'],
  killSignals: ['INT'],
};
const VALUES = {
  '.atom-build.json': { ...TARGET, targets: { test: TARGET } },
  'process-palette.json': {
    patterns: { p: { expression: '(path):(line)' } },
    commands: [{ action: 'a', command: 'x', patterns: ['p'], inputDialogs: [{ variableName: 'v' }], errorOutput: 'e' }],
  },
  'shell-commands.json': { commands: [{ name: 'a', command: 'x', matchs: ['m'], options: { env: {}, context: 'f' } }] },
};
const TEXTS = {
  ...Object.fromEntries(Object.entries(VALUES).map(([name, value]) => [name, JSON.stringify(value, null, 1)])),
  '.upbuild': lines('@env=a', '@---', 'make', '@tags=a,b', '@retmap=1=>0', '--', 'all', '&&', '@cd=x', 'upbuild'),
  '.atom-build.yml': lines('cmd: make', 'args: &a [x, 1]', 'targets:', '  t:', '    cmd: |', '      y', '    args: *a'),
  '.atom-build.cson': lines('cmd: "make"', "args: ['x', 1]", 'targets:', '  t:', '    cmd: """', '      y', '    """'),
  '.shell-commands.cson': lines('commands: [', '  {', '    name: "a"', '    command: "x"', '  }', ']'),
};
const SYNTAX = [...'{}[]():,"\'#&*|>-@=\\/ \t\n\r\0', '---', '&&', 'null', '!!', '"""', '__proto__', '\uFEFF'];

async function expectCommandsOrFault(name, content) {
  project.write({ [name]: content });
  const file = project.path(name);
  const result = await readConfig(file, { folder: project.root, warn() {}, say() {} }).catch((error) => error);
  if (result.commands) return expect(result.commands.length).toBeGreaterThan(0);
  expect(result).toBeInstanceOf(Fault);
  expect([result.exitCode, result.at.file]).toEqual([253, file]);
  expect(result.at.line).toBeGreaterThan(0);
  expect(result.message).toMatch(/^[^\n]+$/);
}

const damaged = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(8), textOf(SYNTAX, 3)), { maxLength: 3 })
    .map((edits) => edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text));

test.each(Object.keys(TEXTS))('a damaged %s gives commands, or one line with its place', (name) =>
  holds(300, fc.oneof(damaged(TEXTS[name]), damaged(TEXTS[name]), fc.uint8Array().map(Buffer.from)), (content) =>
    expectCommandsOrFault(name, content),
  ),
);

const pathsIn = (value) =>
  typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
    : [];

test.each(Object.keys(VALUES))('so does %s with any value under any key', (name) =>
  holds(300, fc.constantFrom(...pathsIn(VALUES[name])), fc.jsonValue({ maxDepth: 2 }), (path, value) => {
    const config = JSON.parse(JSON.stringify(VALUES[name]));
    path.slice(0, -1).reduce((inner, key) => inner[key], config)[path.at(-1)] = value;
    return expectCommandsOrFault(name, config);
  }),
);

test('a damaged dotenv file gives values, or a fault on one of its lines', () =>
  holds(500, damaged(lines('# c', 'export A="x $B"', "B='y'", 'C=z # c')), (text) => {
    let values;
    try {
      values = readDotenv('.env', text, { variable: () => undefined, warn: () => {} });
    } catch (error) {
      expect(error).toBeInstanceOf(Fault);
      return expect(error.at.line).toBeLessThanOrEqual(text.split('\n').length);
    }
    for (const name of Object.keys(values)) expect(text).toContain(name);
  }));
