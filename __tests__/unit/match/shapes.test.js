import { expect, test } from '@jest/globals';
import { CueFinder } from '../../../src/match/scan/cues.js';
import { cuesOf } from '../../../src/match/shapes/cue.js';
import { BUILT_IN } from '../../../src/match/tools/index.js';
import { matchLog } from '../../corpus/match-log.js';
import { folderWith, numbered } from '../../support/project.js';

const shapes = BUILT_IN.flatMap(({ name, shapes = [] }) => shapes.map((shape) => [name, shape.sample, shape]));

test.each(shapes)('%s reads its sample %j', (name, sample, shape) => {
  const [file] = /(?:\.?\w+\/)*(?<![\w-])a(?:\.\w+)+|^a(?=:)/.exec(sample.replace('/app/', ''));
  const project = folderWith({ [file]: numbered(9) });
  const patterns = [shape.line, shape.above, shape.heading, ...(shape.below ?? [])].join();
  const problems = matchLog([Buffer.from(`${sample.replace('/app', project.root)}\n`)], project);

  const line = /\{(?:line|place)/.test(patterns) && /\b3\b/.test(sample) ? 3 : null;
  expect(problems).toMatchObject([{ matcher: name, file, line }]);
  expect([null, 7]).toContain(problems[0].column);
  expect(problems[0].message).not.toMatch(/with no message|a\.\w+:3/);
});

test.each([
  [/>> Issue: {message}/, { lineStart: />> Issue: / }],
  [/{file}:{line}: \[{message}\]/, { afterColon: /(?:\d+): \[/ }],
  [/{file.lua}:{line} {message}/, { afterColon: /(?<=\.(?:lua):)(?:\d+) / }],
  [/ +{line}:{column} (?:{message})?/, { afterColon: /(?<= +(?:\d+):)(?:\d+) / }],
])('the cue of %s is the stretch that demands the most', (line, cues) => {
  expect(cuesOf({ line })).toEqual(cues);
});

test('a shape that would have to be tried at every character is refused', () => {
  expect(() => cuesOf({ line: /{file} is wrong/ })).toThrow('needs a fixed start or a colon');
});

test('no cue takes up the ordinary lines of a build', () => {
  const ordinary = [
    'cc -O2 -c src/a.c -o build/a.o',
    '[ 12%] Building C object CMakeFiles/app.dir/a.c.o',
    '   Compiling serde v1.0.210',
    '[INFO] Downloading from central: https://example.com:8080/a.pom',
    "make[2]: Entering directory '/src/lib'",
    'tests/test_cart.py::test_sum PASSED',
    'src/a.c: In function ‘main’:',
  ];
  const cues = shapes.map(([, , shape]) => cuesOf(shape));
  expect(new CueFinder(cues).linesIn(`${ordinary.join('\n')}\n`)).toEqual([]);
});
