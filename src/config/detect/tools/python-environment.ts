import { parse } from 'smol-toml';
import type { Folder } from '../folder.js';
import { type Task, task } from '../tool.js';

/** Where a Python project's programs come from. */
export interface Environment {
  python: string[];
  needs: Task[];
  /** The words that start a program, if the environment has it. */
  start(program: string): string[] | undefined;
}

/** The value at a path of keys in pyproject.toml. A damaged file has none, and the tool will say what is wrong. */
export type Settings = (...keys: string[]) => unknown;

export function settingsOf(folder: Folder): Settings {
  try {
    const top = parse(folder.text('pyproject.toml'));
    return (...keys) => keys.reduce<unknown>((value, key) => Object(value)[key], top);
  } catch {
    return () => undefined;
  }
}

const PROGRAMS = ['pytest', 'ruff', 'flake8', 'mypy', 'black'];

/** The names of the groups or extras that hold a program of ours. */
function holders(groups: unknown): string[] {
  const holds = new RegExp(`"(?:${PROGRAMS.join('|')})\\b`);
  return Object.entries(Object(groups)).flatMap(([name, group]) => (holds.test(JSON.stringify(group)) ? name : []));
}

const isLocked = (program: string, lock: string): boolean => lock.includes(`\nname = "${program}"\n`);

function uv(lock: string, settings: Settings): Environment {
  const groups = holders(settings('dependency-groups')).filter((name) => name !== 'dev');
  const extras = holders(settings('project', 'optional-dependencies'));
  const run = [
    ...['uv', 'run', '--frozen'],
    ...(settings('tool', 'uv', 'workspace') ? ['--all-packages'] : []),
    ...groups.map((name) => `--group=${name}`),
    ...extras.map((name) => `--extra=${name}`),
  ];
  return {
    python: [...run, 'python'],
    needs: [],
    start(program) {
      if (isLocked(program, lock)) return [...run, program];
      // A pytest from outside would not see the project's dependencies.
      return program === 'pytest' ? [...run, '--with=pytest', program] : undefined;
    },
  };
}

function poetry(lock: string, settings: Settings): Environment {
  const groups = holders(settings('tool', 'poetry', 'group'));
  const optional = groups.filter((name) => settings('tool', 'poetry', 'group', name, 'optional'));
  const extras = holders(settings('tool', 'poetry', 'extras') ?? settings('project', 'optional-dependencies'));
  const flags = [...optional.map((name) => `--with=${name}`), ...extras.map((name) => `--extras=${name}`)];
  return {
    python: ['poetry', 'run', 'python'],
    needs: [task('install', 'poetry', 'install', '--no-interaction', ...flags)],
    start: (program) => (program === 'pytest' || isLocked(program, lock) ? ['poetry', 'run', program] : undefined),
  };
}

/** What is on the path, after a virtual environment in the project that nobody has activated. */
function asItIs(folder: Folder): Environment {
  const local = (program: string): string | undefined =>
    folder.first(
      ...['.venv', 'venv'].flatMap((venv) => [`./${venv}/bin/${program}`, `./${venv}/Scripts/${program}.exe`]),
    );
  const python = local('python') ?? (folder.program('python') ? 'python' : 'python3');
  return {
    python: [python],
    needs: [],
    start(program) {
      const found = local(program) ?? (folder.program(program) && program);
      return found ? [found] : undefined;
    },
  };
}

export function environmentOf(folder: Folder, settings: Settings): Environment {
  const plain = asItIs(folder);
  // Without its manager, a locked project may still have had everything installed by an earlier step.
  const uses = (manager: string): boolean =>
    folder.has(`${manager}.lock`) && (folder.program(manager) !== undefined || !plain.start('pytest'));
  if (uses('uv')) return uv(folder.text('uv.lock'), settings);
  return uses('poetry') ? poetry(folder.text('poetry.lock'), settings) : plain;
}
