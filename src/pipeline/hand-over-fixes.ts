import { resolve } from 'node:path';
import type { Services } from '../build/context.js';
import { applyFixes } from '../fix/apply.js';
import { patchOf } from '../fix/patch.js';
import { saveUndo } from '../fix/undo.js';
import { Versions } from '../fix/versions.js';
import { quote } from '../plan/posix-shell.js';
import { type Fix, NO_FIX_NOTE } from '../problem/fix.js';
import type { Problem } from '../problem/problem.js';
import { checkoutRoot } from '../repo/paths.js';
import { holdsSecret, type Remedy } from '../secret/screen-fixes.js';
import type { Secrets } from '../secret/secrets.js';
import { withCommas } from '../text/words.js';

export type FixServices = Pick<Services, 'host' | 'root' | 'journal'> & { secrets: Secrets };

const fixesOf = (remedies: Remedy[]): Fix[] => remedies.map(({ fix }) => fix);
const fixCount = (count: number): string => `${withCommas(count)} ${count === 1 ? 'fix' : 'fixes'}`;

/** Names the files whose diff is in the log, but gives no fix. */
export function tellOfRefusedDiffs(problems: Problem[], { log }: FixServices['host']): void {
  const refused = problems.filter(({ notes }) => notes.some(({ message }) => message === NO_FIX_NOTE));
  for (const file of new Set(refused.map(({ file }) => file))) log.tell(`upbuild: ${file} has ${NO_FIX_NOTE}`);
}

/** The contents of `patch-file`. */
export function makePatch(remedies: Remedy[], { host, root, secrets }: FixServices, encoding?: string): Buffer {
  const versions = new Versions(root, encoding);
  const { bytes, leftOut } = patchOf(fixesOf(remedies), {
    versions,
    repositoryPath: host.repositoryPath,
    holdsSecret: (text) => holdsSecret(text, secrets),
  });
  for (const [reason, count] of leftOut) host.log.tell(`upbuild: the patch lacks ${fixCount(count)}: ${reason}`);
  return bytes;
}

/** Does what `--ub-fix` asks. */
export function fixWorkingTree(remedies: Remedy[], { host, root, journal }: FixServices, encoding?: string): void {
  const top = checkoutRoot(root) ?? root;
  let undo: string | undefined;
  const skipped = applyFixes(fixesOf(remedies), new Versions(root, encoding), (rewrites) => {
    undo = rewrites.length > 0 ? saveUndo(rewrites, top) : undefined;
  });
  for (const { fix, title } of remedies) {
    const [{ file = '', line = 1 } = {}] = fix.edits;
    const place = `${journal.show(resolve(root, file))}, line ${line}`;
    const reason = skipped.get(fix);
    host.log.tell(`upbuild: ${reason ? `skipped ${place}: ${reason}` : `fixed ${place}: ${title}`}`);
  }
  const rest = skipped.size > 0 ? `, skipped ${withCommas(skipped.size)}` : '';
  host.log.tell(`upbuild: applied ${fixCount(remedies.length - skipped.size)}${rest}`);
  // In any other folder, git would pass over the files outside that folder without a word.
  const toTop = top === process.cwd() ? '' : `cd ${quote(top)} && `;
  if (undo) host.log.tell(`upbuild: to undo: ${toTop}git apply --whitespace=nowarn ${quote(undo)}`);
}
