import { isEnforced } from '../enforced.js';
import { appraise, type Script } from '../script.js';
import { type Task, type Tool, task } from '../tool.js';

// Rake::TestTask.new(:unit), Minitest::TestTask.create
const TEST_TASK = /\bTestTask\.(?:new|create)\b(?:[( ]+[:'"](?<name>\w+))?/;
// task :test, Rails.application.load_tasks
const OWN_TEST_TASK = /\btask[( ]+[:'"]?test\b|\.load_tasks\b/;
const TASK = /^[( ]+[:'"]?(?<name>\w+)(?<calls>.*)(?<body>[\s\S]*)/;

/** Whether Rake has a default task, and it is one to run unasked. */
function hasSoundDefault(rakefile: string): boolean {
  const tasks = new Map<string, Script>();
  for (const text of rakefile.split(/\btask\b/).slice(1)) {
    const { name = '', calls = '', body = '' } = TASK.exec(text)?.groups ?? {};
    tasks.set(name, { lines: (calls + body).replace(/["']/g, ' ').split('\n'), calls: calls.match(/\w+/g) ?? [] });
  }
  const { flaw, reaches } = appraise('default', tasks);
  return tasks.has('default') && !flaw && !reaches.has('release');
}

export const ruby: Tool = {
  name: 'Bundler',
  detect(folder) {
    if (!folder.has('Gemfile')) return undefined;
    const { env: given, isPortable } = folder.run;
    // A system's Ruby lets only root install gems. Those that it already has are still found.
    const env = isPortable || given.GEM_HOME ? undefined : { GEM_HOME: folder.cache('gems') };
    const needs = [{ ...task('install', 'bundle check || bundle install'), shell: true, env }];
    const bundled = (name: string, ...words: string[]): Task => ({
      ...task(name, 'bundle', 'exec', ...words),
      needs,
      env,
    });

    const rakefile = folder.text(folder.first('Rakefile', 'rakefile', 'Rakefile.rb') ?? '').replace(/^\s*#.*/gm, '');
    const gemspec = folder.text(folder.names().find((name) => name.endsWith('.gemspec')) ?? '');
    const usesRspec = folder.has('.rspec') || /\brspec\b/i.test(rakefile + folder.text('Gemfile') + gemspec);
    const tests: Task[] = [];
    const declared = TEST_TASK.exec(rakefile);
    const hasTest = OWN_TEST_TASK.test(rakefile) || (declared && (declared.groups?.name ?? 'test') === 'test');
    if (hasTest) tests.push(bundled('test', 'rake', 'test'));
    if (usesRspec && folder.files(/^spec\/.*_spec\.rb$/).length > 0) tests.push(bundled('spec', 'rspec'));
    // The default task may also build documents or lint, so it only stands in for tests that we do not find.
    if (tests.length === 0 && hasSoundDefault(rakefile)) tests.push(bundled('rake', 'rake'));
    if (tests.length === 0 && declared?.groups?.name) tests.push(bundled('test', 'rake', declared.groups.name));
    const linters = folder.has('.rubocop.yml') ? [bundled('rubocop', 'rubocop')] : [];
    const [checks, checkLike] = isEnforced(/\brubocop\b/, folder) ? [linters, []] : [[], linters];
    const compile = /\bExtensionTask\b/.test(rakefile) ? [bundled('compile', 'rake', 'compile')] : [];
    const ready = tests.map((test) => ({ ...test, needs: [...needs, ...compile] }));
    return { file: 'Gemfile', usual: [], checks, checkLike, tests: ready, targets: [...ready, ...linters] };
  },
};
