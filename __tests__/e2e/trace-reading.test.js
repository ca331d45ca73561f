import { expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { upbuild } from '../support/cli.js';
import { folderWith, lines, numbered } from '../support/project.js';

test('the trace follows each problem from its line of output to the report', async () => {
  const project = folderWith({
    'web/package.json': '{}',
    'web/a.c': numbered(9),
    'lib/b.c': numbered(9),
    'one/c.c': numbered(9),
    'two/c.c': numbered(9),
    log: lines(
      '[web] building',
      '[web] a.c:3:1: error: broken',
      "make[1]: Entering directory 'lib'",
      'b.c:4:1: warning: unused',
      '::warning file=lib/b.c,line=4::unused',
      'c.c:5:1: error: which one',
    ),
  });
  const env = { GITHUB_API_URL: (await startApi()).url };
  const { stderr } = await upbuild(project, ['--ub-run=cat log; exit 1', '--ub-debug'], { env });
  for (const line of [
    "labels: '[web]' is a label",
    `folders: the label '[web]' names ${project.path('web')}`,
    'folders: line 3 announces',
    'match: line 2: gcc found error: broken',
    'place: b.c (printed from ./lib) is lib/b.c',
    'is not placed: several files fit: one/c.c, two/c.c',
    'deduplicate: two forms: warning at lib/b.c:4 (workflow-command, output line 5): unused',
    'pass: deduplicate: 3 in, 3 out',
  ]) {
    expect(stderr).toContain(line);
  }
});
