// Composes jobs' logs. The framing is written from GitHub's, gh's and act's documentation and has not been recorded;
// the output inside it is that of real tools, from the corpus.
import { parse } from 'yaml';
import { readText } from './documents.js';

export const BUILT = '5f0c1e9a7b3d4c2e8f6a0b1c2d3e4f5a6b7c8d9e';
const START = Date.parse('2025-03-09T14:00:00Z');

/** The files and the output lines of a case of the corpus, as if it had run in `root`. */
export function recorded(name, root = '/home/runner/work/shop/shop') {
  const output = readText(`__tests__/corpus/${name}.log`).replaceAll('{ROOT}', root).trimEnd().split('\n');
  return { files: parse(readText(`__tests__/corpus/${name}.yml`)).files, output };
}

export const script = (text, output = [], exitCode = 0) => [
  `##[group]Run ${text.split('\n')[0]}`,
  ...text.split('\n').map((line) => `\x1b[36;1m${line}\x1b[0m`),
  'shell: /usr/bin/bash -e {0}',
  '##[endgroup]',
  ...output,
  ...(exitCode ? [`##[error]Process completed with exit code ${exitCode}.`] : []),
];

export const action = (name, output = []) => [
  `##[group]Run ${name}`,
  'with:',
  '  token: ***',
  '##[endgroup]',
  ...output,
];

export const CHECKOUT = action('actions/checkout@v4', ['[command]/usr/bin/git log -1 --format=%H', BUILT]);

/** The time of a line of a log, in which each takes a second. */
export const timeOf = (index) => new Date(START + index * 1000).toISOString().replace('Z', '0000Z');

export const stamped = (texts) => texts.map((text, index) => `${timeOf(index)} ${text}`);

/** A job's whole log, from the lines of its steps. */
export function jobLog(name, ...steps) {
  const opening = ["Current runner version: '2.322.0'", `Complete job name: ${name}`];
  const closing = ['Post job cleanup.', '[command]/usr/bin/git version', 'Cleaning up orphan processes'];
  return `\uFEFF${stamped([...opening, ...steps.flat(), ...closing]).join('\n')}\n`;
}

/** One step as `gh run view --log` prints it. */
export const ghLines = (job, step, texts) =>
  stamped(texts).map(
    (line, index) => `${job}\t${step}\t${index === 0 ? '\uFEFF' : ''}${line.replaceAll('\x1b', '^[')}`,
  );
