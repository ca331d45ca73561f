// Each runner's own command line that repeats some tests. A name is escaped for the runner, and then quoted for the shell.

import { join } from 'node:path';
import { groupBy } from '../group-by.js';
import { quote } from '../plan/posix-shell.js';
import { leavesOf } from '../problem/failed-tests.js';
import { isFile, isWithin, relativeTo } from '../repo/paths.js';

/** A test as its runner printed it. Either part may be empty. */
export interface PrintedTest {
  name: string;
  scope: string;
}

/** The words of each command line. They are to be run in `at.folder`. */
export type Rerun = (tests: PrintedTest[], at: { root: string; folder: string }) => string[][];

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const unique = (texts: string[]): string[] => [...new Set(texts)];
const namesOf = (tests: PrintedTest[]): string[] => unique(tests.map(({ name }) => name));
const exactly = (patterns: string[]): string => `^(${patterns.join('|')})$`;

/** One line for each scope, as a test of the same name may have passed in another. */
const perScope = (tests: PrintedTest[], words: (names: string[], scope: string) => string[]): string[][] =>
  [...groupBy(tests, ({ scope }) => scope)].map(([scope, some]) => words(namesOf(some), scope));

export const pytest: Rerun = (tests, { folder }) => {
  const manager = ['uv', 'poetry'].find((name) => isFile(join(folder, `${name}.lock`)));
  return [[...(manager ? [manager, 'run'] : []), 'pytest', ...namesOf(tests)]];
};

export const jest: Rerun = (tests) =>
  perScope(tests, (names, file) => {
    const pattern = exactly(names.map((name) => escaped(name.replaceAll(' › ', ' '))));
    // The file is a pattern too, in which a dot does no harm.
    const path = file ? [file.split('.').map(escaped).join('.')] : [];
    return ['npx', 'jest', ...path, ...(names.includes('Test suite failed to run') ? [] : ['-t', pattern])];
  });

/** Versions differ in whether a full name has `>` between its parts, and a space before them. */
export const vitest: Rerun = (tests) =>
  perScope(tests, (names, file) => {
    const pattern = `^ ?(${names.map((name) => escaped(name).replaceAll(' > ', ' (> )?')).join('|')})$`;
    return ['npx', 'vitest', 'run', file, ...(names.includes('') ? [] : ['-t', pattern])];
  });

export const go: Rerun = (tests) =>
  perScope(tests, (names, path) => {
    const leaves = leavesOf(names);
    const pattern = leaves.map((name) => `^${escaped(name).replaceAll('/', '$/^')}$`).join('|');
    return ['go', 'test', '-run', pattern, /^(?!command-line-arguments$)[\w.]/.test(path) ? path : './...'];
  });

export const gotestsum: Rerun = (tests, at) =>
  go(
    tests.map(({ name, scope }) => ({ name, scope: `./${scope}` })),
    at,
  );

/** Rustdoc splits its filters at spaces, so a doctest is found by the item that it documents, or else by its file. */
export const cargo: Rerun = (tests) =>
  perScope(tests, (names, target) => {
    const doctests = names.flatMap((name) => /([^\s-]\S*)(?: -)? \(line \d+\)$/.exec(name)?.[1] ?? []);
    const filters = doctests.length > 0 ? unique(doctests) : ['--exact', ...names];
    return ['cargo', 'test', ...target.split(' ').filter(Boolean), '--', ...filters];
  });

export const maven: Rerun = (tests, at) => {
  const filters = tests.map(({ name, scope }) => {
    // A whole class has failed, as in its set-up.
    if (name === scope) return name;
    // The label of a parameter may hold Surefire's own syntax.
    const method = name.replace(/\[.*\]/, '[*]');
    return method.includes('.') || !scope ? method.replace(/\.([\w$]+)$/, '#$1') : `${scope}#${method}`;
  });
  const program = isFile(join(at.folder, 'mvnw')) ? './mvnw' : 'mvn';
  return [[program, 'test', `-Dtest=${unique(filters).join(',')}`, '-Dsurefire.failIfNoSpecifiedTests=false']];
};

/** Gradle prints display names, but filters by those in the source. Where a method's is not proved, its class is repeated. */
function gradleFilter(name: string): string {
  const [type = '', ...parts] = name.split(' > ');
  const at = parts.findIndex(
    (part) => /^[^*()]+\([\w, [\]]*\)$/.test(part) || (parts.length === 1 && /^\w+(?:\[.*\])?$/.test(part)),
  );
  const method = parts[at]?.replace(/\(.*/, '').replace(/\[.*/, '[*');
  if (method === undefined || /^(?:classMethod|initializationError)$/.test(method))
    return parts.length > 1 ? `${type}*` : type;
  return `${type}${at > 0 ? '*' : ''}.${method}`;
}

export const gradle: Rerun = (tests, at) => {
  const program = isFile(join(at.folder, 'gradlew')) ? './gradlew' : 'gradle';
  return perScope(tests, (names, task) => [
    program,
    task || 'test',
    ...unique(names.map(gradleFilter)).flatMap((filter) => ['--tests', filter]),
  ]);
};

export const ctest: Rerun = (tests, { root, folder }) =>
  perScope(tests, (names, build) => {
    const where = build && isWithin(root, build) ? ['--test-dir', relativeTo(folder, build)] : [];
    return ['ctest', ...where, '--output-on-failure', '-R', exactly(names.map(escaped))];
  });

export const rspec: Rerun = (tests, { folder }) => [
  [...(isFile(join(folder, 'Gemfile')) ? ['bundle', 'exec'] : []), 'rspec', ...namesOf(tests)],
];

/** Only xUnit prints a test's class. Arguments are left out, so all cases of a method are repeated. */
export const dotnet: Rerun = (tests) => {
  const filters = namesOf(tests).map((method) =>
    method.includes('.') ? `FullyQualifiedName=${method}` : `FullyQualifiedName~.${method}`,
  );
  return [['dotnet', 'test', '--filter', filters.join('|')]];
};

/** As one would type it at the top of the repository. */
export const shellLine = (words: string[], folder: string): string =>
  folder === '.'
    ? words.map(quote).join(' ')
    : `(cd ${quote(folder.replace(/^-/, './-'))} && ${words.map(quote).join(' ')})`;
