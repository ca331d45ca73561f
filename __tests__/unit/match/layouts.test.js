import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@jest/globals';
import { fieldsOf } from '../../../src/match/layouts/record.js';
import { Prefilters } from '../../../src/match/scan/prefilter.js';
import { BUILT_IN } from '../../../src/match/tools/index.js';
import { loadCases, logsOf } from '../../corpus/cases.js';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, numbered } from '../../support/project.js';

const layouts = BUILT_IN.flatMap(({ name, layouts = [] }) => layouts.map((layout) => [name, layout.sample, layout]));

test.each(layouts)('%s reads its sample %j', (name, sample, layout) => {
  const [file] = /(?:\.?\w+\/)*(?<![\w-])a(?:\.\w+)+|^a(?=:)/.exec(sample.replace('/app/', ''));
  const project = folderWith({ [file]: numbered(9) });
  const patterns = [layout.line, layout.above, layout.heading, ...(layout.below ?? [])].join();
  const problems = matchLog([Buffer.from(`${sample.replace('/app', project.root)}\n`)], project);

  const line = /\{(?:line|place)/.test(patterns) && /\b3\b/.test(sample) ? 3 : null;
  expect(problems).toMatchObject([{ matcher: name, file, line }]);
  expect([null, 7]).toContain(problems[0].column);
  expect(problems[0].message).not.toMatch(/with no message|a\.\w+:3/);
});

const prefilters = new Prefilters(BUILT_IN);

test("a matcher's prefilter passes every line of the corpus that fits one of its layouts", () => {
  const texts = loadCases().map((sample) => stripVTControlCharacters(readFileSync(logsOf(sample)[0], 'utf8')));
  // A time of day fits the layout of a line and a column, and is refused on purpose.
  const lines = [...new Set(texts.flatMap((text) => text.split(/[\r\n]/)))].filter(
    (line) => !/^[\d -]*\d:\d\d:\d\d\b/.test(line),
  );
  const refused = BUILT_IN.flatMap((matcher) => {
    const { name, layouts = [] } = matcher;
    const passes = (line) => prefilters.matchersFor(line).includes(matcher);
    const fitting = layouts.flatMap((layout) => lines.filter((line) => fieldsOf(layout.line, line)));
    return fitting.filter((line) => !passes(line)).map((line) => `${name}: ${line}`);
  });
  expect(lines.length).toBeGreaterThan(1000);
  expect(refused).toEqual([]);
});

test.each(BUILT_IN)('the prefilter of $name has no flags or captures', ({ prefilter }) => {
  for (const { flags, source } of Object.values(prefilter)) {
    expect([flags, new RegExp(`${source}|`).exec('').length]).toEqual(['', 1]);
  }
});

test('no prefilter passes the ordinary lines of a build', () => {
  const ordinary = [
    'cc -O2 -c src/a.c -o build/a.o',
    '[ 12%] Building C object CMakeFiles/app.dir/a.c.o',
    '   Compiling serde v1.0.210',
    '[INFO] Downloading from central: https://example.com:8080/a.pom',
    "make[2]: Entering directory '/src/lib'",
    'tests/test_cart.py::test_sum PASSED',
    '12:03:45 Starting the server',
    'src/a.c: In function ‘main’:',
  ];
  expect(ordinary.filter((line) => prefilters.passes(line))).toEqual([]);
});
