import { expect, test } from '@jest/globals';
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
])('the cue of %s is its longest fixed stretch', (line, cues) => {
  expect(cuesOf([{ line }])).toEqual(cues);
});

test('a shape that would have to be tried at every character is refused', () => {
  expect(() => cuesOf([{ line: /{file} is wrong/ }])).toThrow('needs a fixed start or a colon');
});
