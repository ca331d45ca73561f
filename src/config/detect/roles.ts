import { appraise, isEmpty, onlyChecksFormat, onlyPrints, reachedFrom, type Scripts } from './script.js';
import { doesWork, isSound, type Offer, type Role, type Task } from './tool.js';

// Of each list the first sound one is taken. A name is compared without its `:`, `-` and `_`.
const BUILDS = ['build', 'all', 'compile'];
const CHECKS: [Role, string[]][] = [
  ['linter', ['lintci', 'cilint', 'lintcheck', 'checklint', 'lint', 'eslint']],
  ['formatting', ['formatcheck', 'checkformat', 'fmtcheck', 'checkfmt', 'prettiercheck']],
  ['types', ['typecheck', 'checktypes', 'typescheck', 'testtypes', 'linttypes', 'tsc', 'mypy']],
  ['vet', ['vet']],
  ['check', ['check']],
];
const TESTS = ['testci', 'citest', 'test', 'tests', 'testrun', 'testunit', 'unittest', 'unittests'];

const asTests = (check: Task): Task => ({ ...check, role: undefined });

/** The tasks for scripts, which `run` starts. They are appraised only when asked: a Makefile may have thousands. */
export class ScriptTasks {
  constructor(
    private readonly scripts: Scripts,
    readonly names: string[],
    private readonly run: (name: string) => Task,
    /** What a script needs first, by its text. */
    private readonly needsOf?: (text: string) => Task[] | undefined,
  ) {}

  appraised(name: string): Task {
    const appraisal = appraise(name, this.scripts);
    // Under any other name, a rule with no recipe may be a file that make knows how to build.
    const isEmptyBuild = [...BUILDS, 'default'].includes(name) && isEmpty(this.scripts.get(name));
    return { needs: this.needsOf?.(appraisal.text), ...this.run(name), ...appraisal, isEmpty: isEmptyBuild };
  }

  /** What runs when nothing is named. Beside a real build, one such as `info` or `version` is no build. */
  asGoal(name: string): Task {
    const isAside = !BUILDS.includes(name) && onlyPrints(name, this.scripts) && this.best(BUILDS).some(isSound);
    return { ...this.appraised(name), ...(isAside && { flaw: 'builds nothing' }) };
  }

  /** One task for each name. The project's own `ci` is the only one that may be run unasked. */
  targets(): Task[] {
    return this.names.map((name) => (name === 'ci' || this.needsOf ? this.appraised(name) : this.run(name)));
  }

  /** The scripts whose names say that they build, check and test, but for those that another of them or `goal` calls. */
  roles(goal?: Task): Required<Pick<Offer, 'builds' | 'checks' | 'tests'>> {
    const builds = this.best(BUILDS);
    const named = this.checks();
    const ownTests = this.best(TESTS);
    // By GNU's convention, `check` is the tests.
    const tests = ownTests.length > 0 ? ownTests : named.filter(({ name }) => name === 'check').map(asTests);
    const checks = named.filter((one) => !tests.some(({ name }) => name === one.name));
    const build = goal && isSound(goal) ? [goal] : builds;
    return {
      builds,
      checks: this.notCalledBy([...build, ...checks, ...tests], checks),
      tests: this.notCalledBy(build, tests),
    };
  }

  /** A script called `format` may check or may rewrite, so one that the names do not give is known by what it runs. */
  private checks(): Task[] {
    const named = CHECKS.flatMap(([role, names]) => this.best(names).map((one) => ({ ...one, role })));
    if (named.some(({ role }) => role === 'formatting')) return named;
    const others = this.names.filter((name) => !named.some((one) => one.name === name));
    const unnamed = others.filter((name) => onlyChecksFormat(name, this.scripts)).map((name) => this.appraised(name));
    return [...named, ...unnamed.filter(isSound).map((one): Task => ({ ...one, role: 'formatting' }))];
  }

  private notCalledBy(callers: Task[], tasks: Task[]): Task[] {
    const calls = (caller: Task, one: Task): boolean =>
      caller !== one && isSound(caller) && reachedFrom(caller.name, this.scripts).has(one.name);
    return tasks.filter((one) => !callers.some((caller) => calls(caller, one)));
  }

  /** With no sound one, a flawed one is returned, so that the user can be told why it does not run. */
  private best(wanted: string[]): Task[] {
    const found = wanted
      .flatMap((plain) => this.names.filter((name) => name.replace(/[-_:]/g, '') === plain))
      .map((name) => this.appraised(name));
    return [...found.filter(doesWork), ...found.filter(isSound), ...found].slice(0, 1);
  }
}
