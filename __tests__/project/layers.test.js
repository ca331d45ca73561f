import { posix } from 'node:path';
import { expect, test } from '@jest/globals';
import { filesIn, readText } from '../support/documents.js';

/** Each may import from itself and from the rows above its own. */
const LAYERS = [
  ['text', 'fault', 'group-by', 'once', 'old-node', 'trace'],
  ['problem'],
  ['classify'],
  ['repo', 'options', 'user-code'],
  ['config'],
  ['plan'],
  ['process'],
  ['output'],
  ['match'],
  ['place', 'cause'],
  ['fix'],
  ['results'],
  ['diagnose', 'joblog'],
  ['build'],
  ['judge'],
  ['blame'],
  ['report'],
  ['secret'],
  ['pipeline'],
  ['github'],
  ['cli'],
  ['action'],
];

const layerOf = (path) => /^[\w-]+/.exec(path)[0];
const depthOf = (path) => LAYERS.findIndex((names) => names.includes(layerOf(path)));

const imports = filesIn('src', /\.ts$/).flatMap((path) => {
  const [file, source] = [posix.relative('src', path), readText(path)];
  return [...source.matchAll(/(?:^(?:import .*|\}) from |\bimport\()'([^']+)'/gm)].map(([, name]) => ({
    file,
    name,
  }));
});

test('imports follow the pipeline in one direction', () => {
  const own = imports.filter(({ name }) => name.startsWith('.') && name.endsWith('.js'));
  const backward = own.filter(({ file, name }) => {
    const target = posix.join(posix.dirname(file), name);
    return depthOf(target) < 0 || (layerOf(target) !== layerOf(file) && depthOf(target) >= depthOf(file));
  });
  expect(own.length).toBeGreaterThan(100);
  expect(backward).toEqual([]);
});

test('only github/ uses the Actions toolkit', () => {
  const users = imports.filter(({ name }) => name.startsWith('@actions/')).map(({ file }) => layerOf(file));
  expect([...new Set(users)]).toEqual(['github']);
});

test('plan/ touches neither files nor processes', () => {
  const outside = imports.filter(({ file, name }) => layerOf(file) === 'plan' && !name.startsWith('.'));
  expect([...new Set(outside.map(({ name }) => name))].sort()).toEqual(['node:crypto', 'node:path']);
});
