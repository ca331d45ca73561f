import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { orUndefined } from '../../../fault.js';
import type { Folder } from '../folder.js';

/** The value at a path of keys in pyproject.toml. A damaged file has none, and the tool will say what is wrong. */
export type Settings = (...keys: string[]) => unknown;

/** Requirements that a project declares under one name. */
export interface List {
  kind: 'extra' | 'group' | 'file' | 'other';
  name: string;
  requirements: string[];
}

export function settingsOf(folder: Folder, file = 'pyproject.toml'): Settings {
  const top = orUndefined(() => parseToml(folder.text(file)));
  return (...keys) => keys.reduce<unknown>((value, key) => Object(value)[key], top);
}

// requirements-dev.txt, test_requirements.txt, requirements/test.txt, tests/requirements.txt
const REQUIREMENTS_FILE = /^(?:[\w-]*requirements[\w-]*|requirements\/[\w-]+|tests?\/requirements)\.txt$/;
const NAMED_FOR_TESTS = /^(?:requirements[-_/])?test(?:s|ing|env)?(?:[-_/]requirements)?(?:\.txt)?$/;
const NAMED_FOR_DEVELOPMENT = /^(?:requirements[-_/])?dev(?:[-_]requirements)?(?:\.txt)?$/;
// extras_require={"test": ["pytest"]}
const SETUP_PY_EXTRA = /["'](?<name>[\w-]+)["']\s*:\s*\[(?<lines>(?:"[^"]*"|'[^']*'|[\s,])*)\]/g;
// extras_require={"tests": TESTS} or dict(tests=TESTS), whose packages only an install can tell
const COMPUTED_EXTRA = /\bextras(?:_require)?\s*=[\s\S]{0,1000}?\b(?<name>test(?:s|ing)?)(?:["']\s*:|=)/gi;
// test = pytest, with more on indented lines
const SETUP_CFG_EXTRA = /^(?<name>[\w-]+) *=(?<lines>.*(?:\n[ \t].*)*)/gm;
// The value of `deps =` in a section of tox.ini
const TOX_DEPS = /^\[(?<name>testenv[^\]]*)\](?:\n(?!\[).*)*?\ndeps *=(?<lines>.*(?:\n[ \t].*)*)/gm;

/** The package that a requirement names, in the spelling that is compared. An option or a path names none. */
export const packageOf = (requirement: string): string =>
  (/^\w[\w.-]*(?=$|[\s[(<>=!~;@])/.exec(requirement)?.[0] ?? '').toLowerCase().replace(/[-_.]+/g, '-');

export const holds = ({ requirements }: List, name: string): boolean => requirements.map(packageOf).includes(name);

const linesIn = (text = ''): string[] =>
  text
    .split('\n')
    .map((line) => line.replace(/(?:^|\s)#.*/, '').trim())
    .filter(Boolean);

/** A list of pyproject.toml, with the groups that it includes. Poetry has a table in its place, which gives the names. */
function requirementsIn(list: unknown, groups?: object): string[] {
  if (!Array.isArray(list)) return Object.keys(Object(list));
  return list.flatMap((item) => {
    if (typeof item === 'string') return item;
    const { [item['include-group']]: included, ...others } = Object(groups);
    return requirementsIn(included, others);
  });
}

/** The release of each linter that pre-commit pins, with the plugins and stubs that it adds. */
function hookLists(folder: Folder): List[] {
  type Repo = { rev?: string; hooks: { id: string; additional_dependencies?: string[] }[] };
  try {
    // rev: 0a1b2c  # frozen: v1.2.3
    const text = folder.text('.pre-commit-config.yaml').replace(/\S+ +# frozen: /g, '');
    const repos: Repo[] = parseYaml(text, { logLevel: 'error' }).repos;
    return repos.flatMap(({ rev, hooks }) =>
      hooks.map(({ id, additional_dependencies: more = [] }): List => {
        const pin = /^v?(\d+\.[\d.]+)$/.exec(String(rev))?.[1];
        const program = id.replace(/^ruff-.*/, 'ruff');
        return {
          kind: 'other',
          name: 'pre-commit',
          requirements: [pin ? `${program}==${pin}` : program, ...more.map(String)],
        };
      }),
    );
  } catch {
    return [];
  }
}

/** Every list of requirements beside the package's own, those of pyproject.toml first. */
export function listsOf(folder: Folder, settings: Settings): List[] {
  const tables = (kind: List['kind'], table: unknown, key?: string): List[] =>
    Object.entries(Object(table)).map(([name, list]) => ({
      kind,
      name,
      requirements: requirementsIn(key ? Object(list)[key] : list, Object(table)),
    }));
  const matches = (kind: List['kind'], text: string, pattern: RegExp): List[] =>
    [...text.matchAll(pattern)].map(({ groups: { name = '', lines = '' } = {} }) => ({
      kind,
      name,
      // In tox.ini, a line with a condition or a substitution, such as `py39: mock`, is for tox alone.
      requirements: linesIn(
        kind === 'extra' ? lines.replace(/["']/g, '\n') : lines.replace(/.*[:{].*|(?<=-[rce]) +/g, ''),
      ),
    }));
  const [, cfgExtras = ''] = folder.text('setup.cfg').split('[options.extras_require]');
  const lists: List[] = [
    ...tables('group', settings('dependency-groups')),
    ...tables('group', settings('tool', 'poetry', 'group'), 'dependencies'),
    ...tables('other', {
      dev: settings('tool', 'poetry', 'dev-dependencies') ?? settings('tool', 'uv', 'dev-dependencies'),
    }),
    ...tables('extra', settings('project', 'optional-dependencies') ?? settings('tool', 'poetry', 'extras')),
    ...matches('extra', folder.text('setup.py'), SETUP_PY_EXTRA),
    ...matches('extra', cfgExtras.split('\n[')[0] ?? '', SETUP_CFG_EXTRA),
    ...folder
      .files(REQUIREMENTS_FILE)
      .map((name): List => ({ kind: 'file', name, requirements: linesIn(folder.text(name)) })),
    ...tables('other', { dev: settingsOf(folder, 'Pipfile')('dev-packages') }),
    ...hookLists(folder),
    ...tables('other', settings('tool', 'hatch', 'envs'), 'dependencies'),
    ...matches('other', folder.text('tox.ini'), TOX_DEPS),
  ];
  const computed = matches('extra', folder.text('setup.py'), COMPUTED_EXTRA);
  lists.push(...computed.filter(({ name }) => !lists.some((list) => list.kind === 'extra' && list.name === name)));
  return lists.filter(({ kind, requirements }) => kind !== 'other' || requirements.length > 0);
}

/** The project's own dependencies. Poetry's table and a Pipfile give only their names. */
export function dependenciesOf(folder: Folder, settings: Settings): string[] {
  const table = settings('tool', 'poetry', 'dependencies') ?? settingsOf(folder, 'Pipfile')('packages');
  // An entry with more than a version may be optional, or for another system.
  const names = Object.entries(Object(table)).flatMap(([name, version]) => (typeof version === 'string' ? name : []));
  return requirementsIn(settings('project', 'dependencies') ?? names.filter((name) => name !== 'python'));
}

/** The lists that a program needs: for pytest those named after tests, and for any program one that holds it. */
export function listsFor(program: string, lists: List[]): List[] {
  const named = program === 'pytest' ? lists.filter(({ name }) => NAMED_FOR_TESTS.test(name)) : [];
  if (named.some((list) => holds(list, program))) return named;
  const found = [...lists.filter((list) => holds(list, program)).slice(0, 1), ...named];
  // With no list for the tests, their packages are among those for development.
  return found.length > 0 || program !== 'pytest'
    ? found
    : lists.filter(({ name }) => NAMED_FOR_DEVELOPMENT.test(name));
}
