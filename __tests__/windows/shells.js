import assert from 'node:assert/strict';
import { SYSTEM_PATH, testBoth } from './support/bundles.js';
import { folderWith, lines, program } from './support/project.js';

const exitCodeOf = ({ report }) => report.commands[0].exitCode;
const atomBuild = (cmd) => ({ '.atom-build.json': JSON.stringify({ cmd }) });
/** A shell that shows how it was started. */
const shellAt = (path) =>
  program(
    path,
    `console.log(JSON.stringify(['${path}', ...args.map((arg) => (/\\.sh$/.test(arg) ? fs.readFileSync(arg, 'utf8') : arg))]))`,
  );

testBoth("every line of a config's cmd runs, and the last one decides", (upbuild) => {
  const result = upbuild(folderWith(atomBuild('echo one\nnode -e "process.exit(3)"\n')));
  assert.match(result.log, /^one$/m);
  assert.equal(exitCodeOf(result), 3);
});

testBoth('the lines after a batch file run too', (upbuild) => {
  const project = folderWith({
    ...atomBuild('tool first\ncd . && tool.cmd second\ntool last'),
    'tool.cmd': lines('@echo got %1', '@if %1==last exit /b 4'),
  });
  const result = upbuild(project);
  assert.match(result.log, /^got first\ngot second\ngot last$/m);
  assert.equal(exitCodeOf(result), 4);
});

testBoth('shell: cmd runs a batch file, with arguments and text of any script', (upbuild) => {
  const project = folderWith(program('print.exe', 'console.log(JSON.stringify(args)); process.exit(5)'));
  const run = 'set WORD=源码\nfor %%n in (1 2) do echo turn %%n\nprint %WORD% %1 $HOME';
  const result = upbuild(project, { shell: 'cmd', run, args: ['a b'] });
  assert.match(result.log, /^turn 1\nturn 2\n\["源码","a b","\$HOME"\]$/m);
  assert.equal(exitCodeOf(result), 5);
  assert.equal(upbuild(project, { shell: 'cmd', run: 'echo fine' }).status, 0);
});

testBoth("run gives a script file to Git's bash, and not to WSL's", (upbuild) => {
  const disk = folderWith({
    ...shellAt('Git/bin/bash.exe'),
    ...shellAt('System32/bash.exe'),
    ...program('Git/cmd/git.exe', 'process.exit(1)'),
  });
  const run = `echo 'a\\\\b' # ${'long '.repeat(2000)}.`;
  const { log } = upbuild(
    folderWith(),
    { run, args: ['a b'] },
    { Path: `${disk.path('System32')};${disk.path('Git/cmd')}` },
  );
  const started = JSON.parse(/^\["\w+\/.*/m.exec(log)[0]);
  assert.deepEqual(started.slice(0, 5), ['Git/bin/bash.exe', '--noprofile', '--norc', '-eo', 'pipefail']);
  assert.ok(started[5].endsWith(run));
  assert.equal(started[6], 'a b');
});

testBoth('with no bash, run says which shells there are', (upbuild) => {
  const result = upbuild(folderWith(), { run: 'make' });
  assert.match(result.log, /bash: command not found \(install Git for Windows, or set shell/);
  assert.equal(exitCodeOf(result), 252);
});

const FAILING_LINES = { bash: 'false | true', sh: 'false', pwsh: 'Get-Item missing', powershell: 'Get-Item missing' };

// Wine has none of these shells.
for (const [shell, stops] of process.env.WINEPREFIX ? [] : Object.entries(FAILING_LINES)) {
  testBoth(`shell: ${shell} fails as a workflow's step does`, (upbuild) => {
    const project = folderWith();
    const env = { Path: `${SYSTEM_PATH};${process.env.PATH}` };
    assert.equal(exitCodeOf(upbuild(project, { shell, run: `${stops}\necho x > later` }, env)), 1);
    assert.equal(project.has('later'), false);
    assert.equal(exitCodeOf(upbuild(project, { shell, run: 'node -e "process.exit(3)"' }, env)), 3);
  });
}
