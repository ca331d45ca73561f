import assert from 'node:assert/strict';
import { join } from 'node:path';
import { REPOSITORY, testBoth } from './support/bundles.js';
import { folderWith, lines, places, program } from './support/project.js';

const SOURCE = lines('int a;', 'int b;', 'int c;');
const forEachFile = (more) =>
  folderWith({ '.atom-build.json': JSON.stringify({ cmd: 'echo file:{FILE_ACTIVE_NAME}' }), ...more });
const filesOf = ({ log }) => log.match(/(?<=^file:).*/gm);

testBoth('globs may have backslashes and any letter case', (upbuild) => {
  const project = forEachFile({ 'Src/a.c': '', 'Src/B.C': '', 'Src/lib/c.c': '', 'Src/Gen/d.c': '', 'e.c': '' });
  assert.deepEqual(filesOf(upbuild(project, { files: '.\\Src\\**\\*.c\n!src\\gen' })), ['B.C', 'a.c', 'c.c']);
});

testBoth('ignore-paths may have backslashes and any letter case', (upbuild) => {
  const files = ['Vendor/Lib/a.c', 'Vendor/Patched/b.c', 'Src/c.c'];
  const project = folderWith({
    ...program(
      'cl.exe',
      `for (const file of ${JSON.stringify(files)}) console.log(file + '(1): warning C4101: unreferenced');`,
    ),
    '.upbuild': lines('cl'),
    ...Object.fromEntries(files.map((file) => [file, SOURCE])),
  });
  const { problems } = upbuild(project, { 'ignore-paths': '.\\vendor\\\n!vendor\\patched' });
  assert.deepEqual(places(problems).sort(), ['Src/c.c:1', 'Vendor/Patched/b.c:1']);
});

// The checkout and the temporary folder are on different drives, under Wine and on GitHub's runners.
testBoth('a glob may be on another drive', (upbuild) => {
  const files = `${join(REPOSITORY, 'dist', '*', 'index.js')}\n!${join(REPOSITORY, 'dist', 'cli')}`;
  assert.deepEqual(filesOf(upbuild(forEachFile(), { files })), ['index.js']);
});

testBoth("an absolute path is placed, in any of Windows' spellings", (upbuild) => {
  const project = folderWith({
    ...program(
      'cl.exe',
      `const file = process.cwd() + '\\\\Src\\\\Main.c';
      const spellings = [file, file.toLowerCase(), '\\\\\\\\?\\\\' + file];
      spellings.forEach((path, index) => console.log(path + '(' + (index + 1) + '): error C2065: undeclared'));
      process.exit(2);`,
    ),
    '.upbuild': lines('cl'),
    'Src/Main.c': SOURCE,
  });
  assert.deepEqual(places(upbuild(project).problems), ['Src/Main.c:1', 'Src/Main.c:2', 'Src/Main.c:3']);
});

testBoth('UTF-16 with a byte-order mark on stdout is printed and placed', (upbuild) => {
  const project = folderWith({
    ...program(
      'wide.exe',
      `fs.writeSync(1, Buffer.from('\\uFEFFSrc\\\\Main.c(2): error C2065: 未声明\\r\\n', 'utf16le')); process.exit(2)`,
    ),
    '.upbuild': lines('wide'),
    'Src/Main.c': SOURCE,
  });
  const { log, problems } = upbuild(project);
  assert.match(log, /^Src\\Main\.c\(2\): error C2065: 未声明$/m);
  assert.deepEqual(places(problems), ['Src/Main.c:2']);
});

for (const [file, text] of Object.entries({
  '.atom-build.cson': lines("cmd: 'echo'", "args: ['read']"),
  '.atom-build.yml': lines('cmd: echo', 'args: [read]'),
  '.atom-build.js': lines("module.exports = { cmd: 'echo', args: [require('./word.js')] };"),
})) {
  testBoth(`${file} loads`, (upbuild) => {
    assert.match(upbuild(folderWith({ [file]: text, 'word.js': "module.exports = 'read';" })).log, /^read$/m);
  });
}
