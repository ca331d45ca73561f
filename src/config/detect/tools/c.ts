import type { Folder } from '../folder.js';
import { type Task, type Tool, task } from '../tool.js';
import { MAKEFILES } from './make.js';

const CONFIGURE = ['cmake', '-S', '.', '-B', 'build'];
const BUILD = ['cmake', '--build', 'build'];
// -DFOO=1, -G Ninja, --toolchain arm.cmake
const CONFIGURE_OPTION = /^(?:-[CDUGATW]|--toolchain|--install-prefix|--fresh)/;
const TAKES_NEXT_WORD = /^(?:-[CDUGAT]|--toolchain|--install-prefix)$/;
const NO_TESTS = 'ctest ran no tests; if an option turns them on, give it in args, as in -DBUILD_TESTING=ON';

const anyHas = (folder: Folder, files: RegExp, text: RegExp): boolean =>
  folder.files(files).some((file) => text.test(folder.text(file)));

export const cmake: Tool = {
  name: 'CMake',
  family: 'C',
  detect(folder) {
    if (!folder.has('CMakeLists.txt')) return undefined;
    const given = folder.run.args;
    const configures = (word: string, index: number): boolean =>
      CONFIGURE_OPTION.test(word) || TAKES_NEXT_WORD.test(given[index - 1] ?? '');
    const [options, args] = [given.filter(configures), given.filter((word, index) => !configures(word, index))];
    const build: Task =
      options.length > 0
        ? { ...task('build', ...BUILD), args, needs: [task('configure', ...CONFIGURE, ...options)] }
        : { ...task('build', ...CONFIGURE, '&&', ...BUILD), shell: true };
    const ctest = (noTests: string): Task => ({
      // A generator with several configurations builds Debug unless told otherwise, and ctest must be told which.
      ...task('test', `cd build && ctest -C Debug --output-on-failure --no-tests=${noTests}`),
      shell: true,
      args: args.map((word) => (word === '--config' ? '-C' : word)),
      needs: [...(build.needs ?? []), { ...build, args: [] }],
    });
    const doubt = () => (/ Test: /.test(folder.text('build/Testing/Temporary/LastTest.log')) ? undefined : NO_TESTS);
    // add_test(NAME …), gtest_discover_tests(…), catch_discover_tests(…)
    const hasTests = anyHas(
      folder,
      /(?:^|\/)CMakeLists\.txt$|\.cmake$/,
      /^[ \t]*\w*(?:add_tests?|discover_tests)\s*\(/im,
    );
    const tests = hasTests ? [{ ...ctest('ignore'), doubt }] : [];
    return { file: 'CMakeLists.txt', usual: [build], tests, targets: [ctest('error')] };
  },
};

export const meson: Tool = {
  name: 'Meson',
  family: 'C',
  detect(folder) {
    if (!folder.has('meson.build')) return undefined;
    // Not `build`, which is CMake's in a project that has both.
    const options = folder.run.args.filter((word) => /^-D.|^--buildtype=/.test(word));
    const args = folder.run.args.filter((word) => !options.includes(word));
    const isConfigured = folder.has('builddir/build.ninja') && options.length === 0 && !folder.run.isPortable;
    const needs = isConfigured ? [] : [task('configure', 'meson', 'setup', 'builddir', ...options)];
    const build = { ...task('build', 'meson', 'compile', '-C', 'builddir'), needs, args };
    const test = { ...task('test', 'meson', 'test', '-C', 'builddir', '--print-errorlogs'), needs, args };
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
