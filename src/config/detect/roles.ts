import { appraise, onlyChecksFormat, onlyPrints, type Scripts } from './script.js';
import { type CheckKind, doesWork, isSound, type Offer, type Task } from './tool.js';

// Of each list the first sound one is taken. A name is compared without its `:`, `-` and `_`.
const BUILDS = ['build', 'all', 'compile'];
const CHECKS: [CheckKind, string[]][] = [
  ['linter', ['lintci', 'cilint', 'lintcheck', 'checklint', 'lint', 'eslint']],
  ['formatting', ['formatcheck', 'checkformat', 'fmtcheck', 'checkfmt', 'prettiercheck']],
  ['types', ['typecheck', 'checktypes', 'typescheck', 'testtypes', 'linttypes', 'tsc', 'mypy']],
  ['vet', ['vet']],
  ['check', ['check']],
];
const TESTS = ['testci', 'citest', 'test', 'tests', 'testrun', 'testunit', 'unittest', 'unittests'];
// test:e2e, lint-docs, typecheck, but not lint:fix or test:watch
const CHECK_LIKE =
  /(?:^|[-_:])(?:\w*(?<!la)tests?|\w*lint|\w*checks?|e2e|smoke|integration|specs?|verify|validate|audit|vet|tsc|mypy|flake8|clippy|knip)(?:$|[-_:])/;
const NOT_A_CHECK = /(?:^|[-_:])(?:\w*fix|write|update|watch|debug|install)(?:$|[-_:])|[./]/;
const FANS_OUT = /\s(?:--workspaces|-ws|-r|--recursive)(?!\S)|\b(?:turbo|lerna|nx|workspaces)\s/;

const asTests = (check: Task): Task => ({ ...check, role: undefined });

/** The tasks for scripts, which `run` starts. They are appraised only when asked: a Makefile may have thousands. */
export class ScriptTasks {
  constructor(
    private readonly scripts: Scripts,
    readonly names: string[],
    private readonly run: (name: string) => Task,
    /** What a script needs first, by its text. */
    private readonly needsOf?: (text: string) => Pick<Task, 'needs' | 'env'>,
  ) {}

  appraised(name: string): Task {
    const { text, ...appraisal } = appraise(name, this.scripts);
    const facts = { isEmpty: onlyPrints(name, this.scripts), fansOut: FANS_OUT.test(text) };
    return { ...this.needsOf?.(text), ...this.run(name), ...appraisal, ...facts };
  }

  /** One task for each name. Only `ci` and those that may be `selected` need an appraisal. */
  targets(selected: string): Task[] {
    return this.names.map((name) => (name === 'ci' || selected.includes(name) ? this.appraised(name) : this.run(name)));
  }

  /** The scripts whose names say that they build, check and test. */
  roles(): Required<Pick<Offer, 'builds' | 'checks' | 'tests' | 'checkLike'>> {
    const checkLike = this.names.filter((name) => CHECK_LIKE.test(name) && !NOT_A_CHECK.test(name));
    const named = this.checks(checkLike);
    const ownTests = this.best(TESTS);
    // By GNU's convention, `check` is the tests.
    const tests = ownTests.length > 0 ? ownTests : named.filter(({ name }) => name === 'check').map(asTests);
    const checks = named.filter((one) => !tests.some(({ name }) => name === one.name));
    return { builds: this.best(BUILDS), checks, tests, checkLike: checkLike.map(this.run) };
  }

  /** A script called `format` may check or may rewrite, so one that the names do not give is known by what it runs. */
  private checks(checkLike: string[]): Task[] {
    const named: Task[] = CHECKS.flatMap(([role, names]) => this.best(names).map((one) => ({ ...one, role })));
    // `lint:js` and `lint:css` stand in for a `lint` that is not there.
    const parts = this.names.includes('lint')
      ? []
      : checkLike.filter((name) => /^lint[-_:](?!staged|commit)/.test(name));
    named.push(...parts.map((name): Task => ({ ...this.appraised(name), role: 'linter' })));
    if (named.some(({ role }) => role === 'formatting')) return named;
    const others = this.names.filter((name) => !named.some((one) => one.name === name));
    const unnamed = others.filter((name) => onlyChecksFormat(name, this.scripts)).map((name) => this.appraised(name));
    return [...named, ...unnamed.filter(isSound).map((one): Task => ({ ...one, role: 'formatting' }))];
  }

  /** With no sound one, a flawed one is returned, so that the user can be told why it does not run. */
  private best(wanted: string[]): Task[] {
    const found = wanted
      .flatMap((plain) => this.names.filter((name) => name.replace(/[-_:]/g, '') === plain))
      .map((name) => this.appraised(name));
    return [...found.filter(doesWork), ...found.filter(isSound), ...found].slice(0, 1);
  }
}
