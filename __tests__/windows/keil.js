// µVision is not free, so UV4.exe is a stand-in, and its messages are written, not recorded. It prints nothing, writes
// its messages to the file after -o, with paths from the project's folder, and exits with 1 for warnings, 2 for errors.
import assert from 'node:assert/strict';
import { encode } from '../support/encode.js';
import { testBoth } from './support/bundles.js';
import { folderWith, lines, places, program } from './support/project.js';

const UV4 = program(
  'Keil_v5/UV4/UV4.exe',
  `fs.copyFileSync(process.env.MESSAGES, args[args.indexOf('-o') + 1]); process.exit(Number(process.env.CODE));`,
);

/** Builds a project for which µVision has these messages. */
function build(upbuild, { messages, code, sources, inputs }) {
  const keil = folderWith({ ...UV4, messages });
  const project = folderWith({
    '.upbuild': lines(
      'uv4',
      '@cd=MDK-ARM',
      '@outfile=Logs\\build.log',
      '@retmap=1=>0',
      '-j0',
      '-b',
      'app.uvprojx',
      '-o',
      'Logs\\build.log',
    ),
    '.upbuild.env': lines(`PATH='${keil.path('Keil_v5/UV4')}';$PATH`),
    'MDK-ARM/app.uvprojx': '',
    'MDK-ARM/Logs/.gitkeep': '',
    ...sources,
  });
  return upbuild(project, inputs, { MESSAGES: keil.path('messages'), CODE: String(code) });
}

const sourceWith = (comment) => lines('int main(void) {', '  int idle;', `  total = n; // ${comment}`, '}');
const errorIn = (path, comment) =>
  lines("Build target 'app'", `${path}(3): error:  #20: identifier "n" is undefined`, `    total = n; // ${comment}`);

for (const [encoding, word, mark = ''] of [
  ['utf-8', '源码'],
  ['utf-8', '源码', '\uFEFF'],
  ['utf-16le', '源码', '\uFEFF'],
  ['utf-16le', '源码'],
  ['utf-16be', '源码', '\uFEFF'],
  ['latin1', 'Zähler'],
  ['gbk', '源码'],
  ['shift_jis', 'ソース表'],
  ['windows-1251', 'Исходники'],
]) {
  testBoth(`an error in an outfile in ${encoding}${mark && ' with a BOM'} is printed and placed`, (upbuild) => {
    const { status, log, report, problems } = build(upbuild, {
      messages: encode(mark + errorIn(`..\\${word}\\main.c`, word), encoding),
      code: 2,
      sources: { [`${word}/main.c`]: encode(mark + sourceWith(word), encoding) },
      inputs: mark || encoding === 'utf-8' ? {} : { encoding },
    });
    assert.notEqual(status, 0);
    assert.equal(report.commands[0].exitCode, 2);
    assert.deepEqual(places(problems), [`${word}/main.c:3`]);
    assert.ok(log.includes(`\n..\\${word}\\main.c(3): error:`), log);
    assert.doesNotMatch(log, /encoding/);
  });
}

testBoth('a code page that is not named gets a warning, which the input answers', (upbuild) => {
  const setting = {
    messages: encode(lines('..\\Src\\main.c(3): error:  #35: #error directive: "未配置时钟"'), 'gbk'),
    code: 2,
    sources: { 'Src/main.c': sourceWith('') },
  };
  assert.match(build(upbuild, setting).log, /not UTF-8; set encoding/);
  const { log, problems } = build(upbuild, { ...setting, inputs: { encoding: 'cp936' } });
  assert.match(problems[0].message, /未配置时钟/);
  assert.doesNotMatch(log, /set encoding/);
});

testBoth('warnings pass by the retmap, and are reported', (upbuild, bundle) => {
  const { status, log, report, problems } = build(upbuild, {
    messages: lines('..\\Src\\main.c(2): warning:  #177-D: variable "idle" was declared but never referenced'),
    code: 1,
    sources: { 'Src/main.c': sourceWith('') },
  });
  assert.equal(status, 0);
  assert.deepEqual([report.commands[0].rawExitCode, problems[0].severity], [1, 'warning']);
  if (bundle === 'Action') assert.match(log, /^::warning .*file=Src\/main\.c,line=2/m);
});

testBoth("a path in another letter case is given in the repository's", (upbuild) => {
  const { problems } = build(upbuild, {
    messages: ['..\\src\\MAIN.C', 'uart.c', '..\\DRIVERS\\..\\drivers\\spi.c']
      .map((path) => errorIn(path, ''))
      .join(''),
    code: 2,
    sources: Object.fromEntries(['Src/Main.c', 'Src/Uart.c', 'Drivers/SPI.c'].map((file) => [file, sourceWith('')])),
  });
  assert.deepEqual(places(problems).sort(), ['Drivers/SPI.c:3', 'Src/Main.c:3', 'Src/Uart.c:3']);
});
