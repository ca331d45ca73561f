import { readConfigText } from '../../file.js';
import { type Flaw, type Task, type Tool, task } from '../tool.js';
import { installOf } from './node-project.js';

// grunt.registerTask('default', ['sass', 'watch']);  exports.default = series(build, serve);
const DEFAULT_TASK = /(?:[tT]ask[\s(]+['"`]default['"`]|\bexports\.default\b|^export default\b)[^;\n]*/m;

function flawOfDefault(text: string): Flaw | undefined {
  const [declaration = ''] = DEFAULT_TASK.exec(text) ?? [];
  if (/\b(?:publish|deploy)\b/.test(declaration)) return 'publishes or signs';
  return /\b(?:watch|serve)\b/.test(declaration) ? 'never ends' : undefined;
}

function tasksIn(text: string, declarations: RegExp[]): string[] {
  const names = declarations
    .flatMap((declaration) => [...text.matchAll(declaration)])
    .sort((a, b) => a.index - b.index)
    .flatMap(
      ({ groups }) =>
        groups?.task ?? groups?.list?.split(',').map((item) => /([\w$]+)\s*(?::|$)/.exec(item)?.[1] ?? '') ?? [],
    );
  return [...new Set(names.filter(Boolean))];
}

/** Reads task names from the script's text, since running it to ask could start anything. */
function taskRunner(name: string, files: string[], declarations: RegExp[]): Tool {
  return {
    name,
    family: 'JavaScript',
    detect(folder) {
      const file = folder.first(...files);
      if (!file) return undefined;
      const [command, needs] = [name.toLowerCase(), installOf(folder)];
      const local = `node_modules/.bin/${command}`;
      const willBeLocal =
        needs.length > 0 && new RegExp(`"${command}(?:-cli)?"\\s*:\\s*"[^a-z]`).test(folder.text('package.json'));
      const program = willBeLocal || folder.has(local) ? `./${local}` : command;
      const text = readConfigText(folder.path(file)).replace(/^[ \t]*\/\/.*/gm, '');
      const targets = tasksIn(text, declarations).map((one): Task => ({ ...task(one, program, one), needs }));
      const named = (wanted: string): Task[] => targets.filter((one) => one.name === wanted);
      return {
        file,
        usual: [{ ...task('default', program), needs, flaw: flawOfDefault(text) }],
        builds: named('build'),
        checks: named('lint'),
        tests: named('test'),
        targets,
      };
    },
  };
}

export const grunt = taskRunner(
  'Grunt',
  ['Gruntfile.js', 'gruntfile.js', 'Gruntfile.cjs', 'Gruntfile.coffee'],
  [
    /\bregister(?:Multi)?Task[\s(]+['"`](?<task>[^'"`\n$]+)['"`](?!\s*\+)/g,
    /\bloadNpmTasks[\s(]+['"]grunt-(?:contrib-)?(?<task>[\w-]+)/g,
  ],
);

export const gulp = taskRunner(
  'gulp',
  ['gulpfile.js', 'Gulpfile.js', 'gulpfile.mjs', 'gulpfile.cjs', 'gulpfile.babel.js'],
  [
    /\btask\(\s*['"`](?<task>[^'"`\n$]+)['"`]\s*,/g,
    /\btask\(\s*(?:(?:async\s+)?function\s+)?(?<task>[\w$]+)\s*[()]/g,
    /\bexports(?:\.|\[['"])(?<task>[\w$:-]+)(?:['"]\])?\s*=(?!=)/g,
    /^export\s+(?:async\s+)?(?:function|const|let|var)\s+(?<task>[\w$]+)/gm,
    /^(?:export|module\.exports\s*=)\s*\{(?<list>[^{}()]*)\}/gm,
  ],
);
