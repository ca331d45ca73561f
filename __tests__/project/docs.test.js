import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { BUILT_IN } from '../../src/match/tools/index.js';
import { usageOf } from '../../src/options/flags.js';
import { CLI_ONLY, INPUTS } from '../../src/options/table.js';
import { filesIn, PAGES, readText } from '../support/documents.js';
import { REPOSITORY } from '../support/project.js';
import { MANIFEST } from '../support/runner.js';
import { withToolsTable } from './tools-table.js';

/** The rows of the first table under a heading. */
function tableUnder(page, heading) {
  const [table] = /(?:^\|.*\n)+/m.exec(readText(page).split(`\n## ${heading}\n`)[1]);
  return table.trim().split('\n').slice(2);
}

const row = (...cells) => `| ${cells.join(' | ')} |`.replace(/\| {2}(?=\|)/g, '| ');
const code = (text) => (text ? `\`${text}\`` : '');
const flagOf = (option) => code(usageOf(option));

test('action.yml declares the inputs that the code reads', () => {
  const declared = Object.entries(INPUTS).map(([name, { flag, takes, ...input }]) => [name, input]);
  expect(Object.entries(MANIFEST.inputs)).toEqual(declared);
});

test('the reference has the inputs and outputs of action.yml, and the flags', () => {
  const table = (heading) => tableUnder('docs/reference.md', heading);
  expect(table('Inputs')).toEqual(
    Object.entries(MANIFEST.inputs).map(([name, input]) =>
      row(code(name), code(input.default), flagOf(INPUTS[name]), input.description),
    ),
  );
  expect(table('Outputs')).toEqual(
    Object.entries(MANIFEST.outputs).map(([name, { description }]) => row(code(name), description)),
  );
  expect(table('The command line')).toEqual(Object.values(CLI_ONLY).map((one) => row(flagOf(one), one.description)));
});

test('the table of matchers is what `npm run tools-table` writes', () => {
  const page = readText('docs/matchers.md');
  expect(page).toBe(withToolsTable(page, BUILT_IN));
});

test('the README is short, and leads to every page', () => {
  const readme = readText('README.md');
  expect(readme.split('\n').length).toBeLessThanOrEqual(130);
  expect(filesIn('docs', /\.md$/).filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...readText(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...readText(page).matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return !existsSync(join(REPOSITORY, file)) || (anchor && !anchorsOf(file).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
