import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { orUndefined } from '../fault.js';
import { entriesOf } from '../repo/files.js';
import { isBuiltOnAct } from './server.js';
import type { StepLog } from './step-log.js';

/** The problem matchers that the `actions/setup-*` actions register, by their owners. */
const OWNERS = ['tsc', 'eslint-stylish', 'eslint-compact', 'go', 'python', 'csc', 'java', 'javac', 'maven-javac'];

function pathsIn(folder: string, names = /^/): string[] {
  return entriesOf(folder).flatMap(({ name }) => (names.test(name) ? join(folder, name) : []));
}

/** The runner fails the step for a file that it cannot read. */
function holdsOnlyRemoved(file: string): boolean {
  const read = () => JSON.parse(readFileSync(file, 'utf8')).problemMatcher.map(({ owner }: { owner: string }) => owner);
  const owners: string[] = orUndefined(read) ?? [];
  return owners.length > 0 && owners.every((owner) => OWNERS.includes(owner));
}

/** The runner unpacks a job's actions in `_actions/OWNER/NAME/REF`, beside its temporary folder and its workspaces. */
function matcherFiles({ RUNNER_TEMP, RUNNER_WORKSPACE }: NodeJS.ProcessEnv): string[] {
  const folders = [RUNNER_TEMP, RUNNER_WORKSPACE].flatMap((folder) => (folder ? join(folder, '../_actions') : []));
  return [...new Set(folders)]
    .flatMap((folder) => pathsIn(join(folder, 'actions'), /^setup-/))
    .flatMap((action) => pathsIn(action))
    .flatMap((version) => [join(version, 'matchers.json'), ...pathsIn(join(version, '.github'), /\.json$/)])
    .filter(holdsOnlyRemoved);
}

/**
 * Those matchers would double our annotations, often with no file, and use up the step's ten. Removing one lasts for
 * the job, so they are put back where their files can be found.
 */
export async function withoutSetupMatchers<T>(log: StepLog, work: () => Promise<T>): Promise<T> {
  if (isBuiltOnAct()) return work();
  for (const owner of OWNERS) log.issue(`::remove-matcher owner=${owner}::`);
  try {
    return await work();
  } finally {
    for (const file of matcherFiles(process.env)) log.issue(`::add-matcher::${file.replaceAll('%', '%25')}`);
  }
}
