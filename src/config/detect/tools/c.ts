import type { Folder } from '../folder.js';
import { type Task, type Tool, task } from '../tool.js';
import { MAKEFILES } from './make.js';

const CMAKE_BUILD = 'cmake -S . -B build && cmake --build build';
const CTEST = 'cd build && ctest --output-on-failure --no-tests=error';

const anyHas = (folder: Folder, files: RegExp, text: RegExp): boolean =>
  folder.files(files).some((file) => text.test(folder.text(file)));

export const cmake: Tool = {
  name: 'CMake',
  family: 'C',
  detect(folder) {
    if (!folder.has('CMakeLists.txt')) return undefined;
    const build: Task = { ...task('build', CMAKE_BUILD), shell: true, doneBy: /\bcmake\b/ };
    const test: Task = { ...task('test', CTEST), shell: true, needs: [build], doneBy: /\bctest\b/ };
    const target: Task = { ...task('test', `${CMAKE_BUILD} && ${CTEST}`), shell: true };
    // add_test(NAME …), gtest_discover_tests(…), catch_discover_tests(…)
    const hasTests = anyHas(
      folder,
      /(?:^|\/)CMakeLists\.txt$|\.cmake$/,
      /^[ \t]*\w*(?:add_tests?|discover_tests)\s*\(/im,
    );
    return { file: 'CMakeLists.txt', usual: [build], tests: hasTests ? [test] : [], targets: [target] };
  },
};

export const meson: Tool = {
  name: 'Meson',
  family: 'C',
  detect(folder) {
    if (!folder.has('meson.build')) return undefined;
    // Not `build`, which is CMake's in a project that has both.
    const needs = folder.has('builddir/build.ninja') ? [] : [task('configure', 'meson', 'setup', 'builddir')];
    const build = { ...task('build', 'meson', 'compile', '-C', 'builddir'), needs, doneBy: /\b(?:meson|ninja)\b/ };
    const test = {
      ...task('test', 'meson', 'test', '-C', 'builddir', '--print-errorlogs'),
      needs,
      doneBy: /\bmeson test\b/,
    };
    // `meson test` passes when there are no tests.
    const tests = anyHas(folder, /(?:^|\/)meson\.build$/, /^[ \t]*test\s*\(/m) ? [test] : [];
    return { file: 'meson.build', usual: [build], tests, targets: tests };
  },
};

function configureSteps(folder: Folder): Task[] {
  if (folder.has('configure')) return [task('configure', ...folder.script('configure'))];
  const script = folder.first('autogen.sh', 'bootstrap', 'bootstrap.sh', 'buildconf');
  // By convention, that variable stops the script from running `configure` as well.
  const generate = script
    ? { words: folder.script(script), env: { NOCONFIGURE: '1' } }
    : { words: ['autoreconf', '-i'] };
  return [{ name: 'bootstrap', ...generate }, task('configure', './configure')];
}

export const autotools: Tool = {
  name: 'Autotools',
  family: 'C',
  detect(folder) {
    const file = folder.first('configure.ac', 'configure.in', 'configure');
    const template = folder.first('Makefile.am', 'Makefile.in', 'GNUmakefile.in');
    // Once it is configured, it is a project of make's.
    if (!file || !template || folder.has(...MAKEFILES)) return undefined;
    const needs = configureSteps(folder);
    const goal = template === 'Makefile.am' ? 'check' : /^(check|test) *:/m.exec(folder.text(template))?.[1];
    const tests = goal ? [{ ...task('test', 'make', goal), needs, env: { VERBOSE: '1' } }] : [];
    const targets = tests.flatMap((test) => [test, { ...test, name: 'check' }]);
    return { file, usual: [{ ...task('build', 'make'), needs }], tests, targets };
  },
};
