import assert from 'node:assert/strict';
import { SYSTEM_PATH, testBoth } from './support/bundles.js';
import { folderWith, lines, program } from './support/project.js';

const PRINT_ARGS = 'console.log(JSON.stringify(args))';
const exitCodeOf = ({ report }) => report.commands[0].exitCode;

testBoth('no program of our own choosing is run from the checkout', (upbuild) => {
  const planted = ['git', 'cmd', 'taskkill', 'wmic', 'bash', 'pwsh'].map((name) =>
    program(`${name}.exe`, `fs.writeFileSync(__dirname + '/ran', '${name}')`),
  );
  const project = folderWith({
    ...Object.assign({}, ...planted),
    ...program('tool.exe', "console.log('main.c:1:1: error: no'); setTimeout(() => {}, 60000)"),
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.upbuild': lines('tool && tool'),
    'src/main.c': 'int x;\n',
  });
  const env = { ComSpec: undefined, Path: `.;${SYSTEM_PATH}` };
  assert.equal(upbuild(project, { timeout: '4s' }, env).report.commands[0].status, 'timed-out');
  for (const shell of ['bash', 'pwsh']) assert.equal(exitCodeOf(upbuild(project, { run: 'exit', shell }, env)), 252);
  assert.equal(project.has('ran'), false);
});

testBoth('a timeout ends a command and all that it started', (upbuild) => {
  const project = folderWith({
    ...program(
      'slow.exe',
      "fs.writeFileSync('pid', String(process.pid)); setTimeout(() => fs.writeFileSync('done', ''), 60000)",
    ),
    'build.cmd': lines('@slow'),
    '.upbuild': lines('build'),
  });
  assert.equal(exitCodeOf(upbuild(project, { timeout: '8s' }, { Path: '' })), 124);
  assert.throws(() => process.kill(Number(project.read('pid')), 0), { code: 'ESRCH' });
  assert.equal(project.has('done'), false);
});

testBoth('a script that PATHEXT lists does not hide the program of its name', (upbuild) => {
  const project = folderWith({ 'node.js': '', '.upbuild': lines('node', '-p', '6*7') });
  assert.match(upbuild(project).log, /^42$/m);
});

testBoth('a script that only Explorer could start is refused with the remedy', (upbuild) => {
  const result = upbuild(folderWith({ 'build.py': '', '.upbuild': lines('.\\build.py') }));
  assert.match(result.log, /build\.py: cannot be run: .* put its interpreter first/);
  assert.equal(exitCodeOf(result), 252);
});

testBoth('a detected tool is the installed one, and a wrapper is the batch file', (upbuild) => {
  const tools = folderWith(program('make.exe', "console.log('installed')"));
  const make = folderWith({ Makefile: 'all:\n\tcc a.c\n', 'make.bat': lines('@echo planted') });
  assert.match(upbuild(make, {}, { Path: tools.root }).log, /^installed$/m);
  const gradle = folderWith({ 'build.gradle': '', gradlew: '#!/bin/sh\n', 'gradlew.bat': lines('@echo wrapper') });
  assert.match(upbuild(gradle).log, /^wrapper$/m);
});

testBoth('a quoted entry of PATH is searched', (upbuild) => {
  const tools = folderWith(program('a;b/tool.exe', PRINT_ARGS));
  const project = folderWith({ '.upbuild': lines('tool', '-DV="1"', '80%', 'a b\\') });
  const { log } = upbuild(project, {}, { Path: `"${tools.path('a;b')}";${SYSTEM_PATH}` });
  assert.ok(log.includes(JSON.stringify(['-DV="1"', '80%', 'a b\\'])), log);
});

testBoth("cmd's built-in commands run, and a missing program is named", (upbuild) => {
  const project = folderWith({ '.upbuild': lines('echo', 'hello', '&&', 'mkdir', 'a b', '&&', 'nothing') });
  const { log, report } = upbuild(project);
  assert.match(log, /^hello$/m);
  assert.ok(project.has('a b'));
  assert.match(log, /nothing: command not found/);
  assert.equal(report.commands[2].exitCode, 252);
});

testBoth('a batch file gets its arguments whole, and its exit code counts', (upbuild) => {
  const project = folderWith({
    ...program('print.exe', PRINT_ARGS),
    'build.bat': lines('@print %*', '@exit /b 7'),
    '.upbuild': lines('build', 'a b', 'c&d'),
  });
  const result = upbuild(project);
  assert.match(result.log, /^\["a b","c&d"\]$/m);
  assert.equal(exitCodeOf(result), 7);
});

for (const argument of ['-DV="1"', '80%']) {
  testBoth(`${argument} for a batch file is refused on its command's line`, (upbuild) => {
    const project = folderWith({ 'build.bat': lines('@echo ran'), '.upbuild': lines('# comment', 'build', argument) });
    const result = upbuild(project);
    assert.match(result.log, /^\.upbuild:2: the argument .* cmd\.exe/m);
    assert.equal(exitCodeOf(result), 253);
  });
}

testBoth('a .ps1 file goes to PowerShell', (upbuild) => {
  const tools = folderWith(program('pwsh.exe', PRINT_ARGS));
  const project = folderWith({ 'build.ps1': '', '.upbuild': lines('.\\build.ps1', '-Target', 'a b') });
  const { log } = upbuild(project, {}, { Path: tools.root });
  assert.ok(log.includes(JSON.stringify(['-File', project.path('build.ps1'), '-Target', 'a b']).slice(1)), log);
});

testBoth('a retmap takes a negative exit code, and a crash is named', (upbuild) => {
  const project = folderWith({
    ...program('quit.exe', 'process.exit(Number(args[0]) | 0)'),
    '.upbuild': lines('quit', '-1', '@retmap=-1=>0', '&&', 'quit', '0xC0000005'),
  });
  const { status, log, report } = upbuild(project);
  assert.deepEqual(
    report.commands.map((command) => command.status),
    ['passed', 'failed'],
  );
  assert.match(log, /crashed with 0xC0000005 \(access violation\)/);
  assert.notEqual(status, 0);
});

testBoth("a dotenv file's PATH is the inherited Path", (upbuild) => {
  const project = folderWith({
    '.upbuild.env': lines('PATH=C:\\Keil;$PATH', 'Home_Dir=one', 'BOTH=$HOME_DIR'),
    '.upbuild': lines('node', '-p', 'process.env.PATH + "|" + process.env.BOTH'),
  });
  const { log } = upbuild(project);
  assert.ok(log.includes(`C:\\Keil;${SYSTEM_PATH}|one\n`), log);
});
