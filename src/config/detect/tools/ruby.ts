import { isEnforced } from '../enforced.js';
import { type Task, type Tool, task } from '../tool.js';

// Rake::TestTask.new, Minitest::TestTask.create, task :test, Rails.application.load_tasks
const TEST_TASK = /\bTestTask\.(?:new|create)\b(?![( ]+[:'"](?!test\b))|\btask[( ]+[:'"]?test\b|\.load_tasks\b/;
const MAY_PUBLISH = /\b(?:release|publish|deploy|push)\b/;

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
    if (TEST_TASK.test(rakefile)) tests.push(bundled('test', 'rake', 'test'));
    if (usesRspec && folder.files(/^spec\/.*_spec\.rb$/).length > 0) tests.push(bundled('spec', 'rspec'));
    // The default task may also build documents or lint, so it only stands in for tests that we do not find.
    const rake = /\btask[( ]+[:'"]?default\b/.test(rakefile) ? [bundled('rake', 'rake')] : [];
    if (tests.length === 0 && !MAY_PUBLISH.test(rakefile)) tests.push(...rake);
    const usesRubocop = folder.has('.rubocop.yml') && isEnforced(/\brubocop\b/, folder);
    const checks = usesRubocop ? [bundled('rubocop', 'rubocop')] : [];
    const compile = /\bExtensionTask\b/.test(rakefile) ? [bundled('compile', 'rake', 'compile')] : [];
    const ready = tests.map((test) => ({ ...test, needs: [...needs, ...compile] }));
    return { file: 'Gemfile', usual: [], checks, tests: ready, targets: [...ready, ...checks] };
  },
};
