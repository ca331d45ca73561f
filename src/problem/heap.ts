// V8 lets garbage grow to several times what is alive, and an Action cannot pass flags to Node to prevent that.
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { once } from '../once.js';

const MEGABYTE = 1024 * 1024;
const ROOMY_OLD_SPACE = 48 * MEGABYTE;
/** Node 20 stops at 32 MB. Node 24 goes on to 128 MB, and is no quicker for it. */
const ROOMY_NEW_SPACE = 12 * MEGABYTE;
const MOST_GARBAGE = 24 * MEGABYTE;

const space = (name: string) => getHeapSpaceStatistics().find(({ space_name }) => space_name === name);
const usedOldSpace = (): number => space('old_space')?.space_used_size ?? 0;

const holdNewSpace = (): void => setFlagsFromString('--semi-space-growth-factor=1');

const collector = once((): (() => void) => {
  setFlagsFromString('--expose-gc');
  return runInNewContext('() => globalThis.gc?.()');
});

export function keepHeapTight(): void {
  holdNewSpace();
  setFlagsFromString('--heap-growing-percent=60');
  // The limit is set anew only by a collection.
  collector()();
}

/**
 * Returns a check for long work that keeps little. V8 collects while that work goes on, and so keeps all that dies in
 * the meantime. A collection in one go does not, but costs time, so it waits until the heap has grown.
 */
export function heapWatcher(): () => void {
  let limit = ROOMY_OLD_SPACE;
  return () => {
    if ((space('new_space')?.space_size ?? 0) >= ROOMY_NEW_SPACE) holdNewSpace();
    if (usedOldSpace() < limit) return;
    collector()();
    limit = Math.max(ROOMY_OLD_SPACE, usedOldSpace() + MOST_GARBAGE);
  };
}
