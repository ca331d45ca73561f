import { readConfigText } from '../../file.js';
import { Field } from '../../syntax/field.js';
import { parseJson } from '../../syntax/json.js';
import type { Script } from '../script.js';

/** What detection needs of a package.json. */
export interface Package {
  name?: string;
  engines: string[];
  scripts: Map<string, Script>;
  dependencies: string[];
  /** `pnpm@9.1.0`, perhaps with a hash; or `pnpm@^11.0.0` from `devEngines`. */
  manager?: string;
  /** npm refuses to run the scripts of a package whose `devEngines` names another manager. */
  insistsOnManager: boolean;
  workspaces: string[];
}

// npm run -s lint, yarn build, run-p "lint:*" test, concurrently npm:build
const RUNS_SCRIPTS = /\b(?:(?:npm|pnpm|yarn|bun|run-[sp]|npm-run-all2?)[ :]|node --run )(?<words>[^;&|]*)/g;

/** Old packages have a list where an object is usual, and the other way round. */
const keysOf = (field: Field): string[] => Object.keys(Object(field.value));
const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

function callsOf(name: string, line: string, names: string[]): string[] {
  const words = [...line.matchAll(RUNS_SCRIPTS)].flatMap(({ groups }) => groups?.words?.match(/[\w:.*/-]+/g) ?? []);
  const isCalled = (other: string): boolean =>
    words.some((word) => (word.endsWith('*') ? other.startsWith(word.replace(/\*+$/, '')) : word === other));
  return names.filter((other) => other === `pre${name}` || other === `post${name}` || isCalled(other));
}

/** A file that is not JSON is refused, with its line. */
export function readPackage(file: string): Package {
  const top = Field.topOf(parseJson(file, readConfigText(file)));
  const entries = top.get('scripts').entries();
  const names = entries.map(([name]) => name);
  const scripts = entries.map(([name, { value }]): [string, Script] => {
    const line = textOf(value) ?? '';
    return [name, { lines: [line], calls: callsOf(name, line, names) }];
  });
  const [engine] = [Object(top.get('devEngines').value).packageManager].flat();
  const required = textOf(engine?.name) && `${engine.name}@${engine.version ?? ''}`;
  const workspaces = top.get('workspaces').value;
  return {
    name: textOf(top.get('name').value),
    engines: keysOf(top.get('engines')),
    scripts: new Map(scripts),
    dependencies: ['dependencies', 'devDependencies', 'optionalDependencies'].flatMap((key) => keysOf(top.get(key))),
    manager: textOf(top.get('packageManager').value) ?? required,
    insistsOnManager: required !== undefined,
    workspaces: [Object(workspaces).packages ?? workspaces].flat().flatMap((glob) => textOf(glob) ?? []),
  };
}
