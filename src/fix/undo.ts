import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { relativeTo } from '../repo/paths.js';
import { unifiedDiff } from './unified.js';

/** A file's bytes before and after its fixes. */
export interface Rewrite {
  path: string;
  before: Buffer;
  after: Buffer;
}

/** Saves a patch that takes the rewrites back when it is applied in the folder `top`, and returns its path. */
export function saveUndo(rewrites: Rewrite[], top: string): string {
  const patch = join(mkdtempSync(join(tmpdir(), 'upbuild-undo-')), 'undo.patch');
  const parts = rewrites.map(({ path, before, after }) => unifiedDiff(relativeTo(top, path), after, before));
  writeFileSync(patch, Buffer.concat(parts), { flush: true });
  return patch;
}
