import { resolve } from 'node:path';
import type { Services } from '../build/context.js';
import { applyFixes } from '../fix/apply.js';
import { patchOf } from '../fix/patch.js';
import { Versions } from '../fix/versions.js';
import type { Fix } from '../problem/fix.js';
import { holdsSecret, type Remedy } from '../secret/screen-fixes.js';
import type { Secrets } from '../secret/secrets.js';
import { grouped } from '../text/words.js';

export type Setting = Pick<Services, 'host' | 'root' | 'journal'> & { secrets: Secrets };

const fixesOf = (remedies: Remedy[]): Fix[] => remedies.map(({ fix }) => fix);
const fixCount = (count: number): string => `${grouped(count)} ${count === 1 ? 'fix' : 'fixes'}`;

/** The contents of `patch-file`. */
export function makePatch(remedies: Remedy[], { host, root, secrets }: Setting): Buffer {
  const versions = new Versions(root);
  const { bytes, leftOut } = patchOf(fixesOf(remedies), {
    versions,
    repositoryPath: host.repositoryPath,
    holdsSecret: (text) => holdsSecret(text, secrets),
  });
  for (const [reason, count] of leftOut) host.log.tell(`upbuild: the patch lacks ${fixCount(count)}: ${reason}`);
  return bytes;
}

/** Does what `--ub-fix` asks. */
export function fixWorkingTree(remedies: Remedy[], { host, root, journal }: Setting): void {
  const skipped = applyFixes(fixesOf(remedies), new Versions(root));
  for (const { fix, title } of remedies) {
    const [{ file = '', line = 1 } = {}] = fix.edits;
    const place = `${journal.show(resolve(root, file))}, line ${line}`;
    const reason = skipped.get(fix);
    host.log.tell(`upbuild: ${reason ? `skipped ${place}: ${reason}` : `fixed ${place}: ${title}`}`);
  }
  const rest = skipped.size > 0 ? `, skipped ${grouped(skipped.size)}` : '';
  host.log.tell(`upbuild: applied ${fixCount(remedies.length - skipped.size)}${rest}`);
}
