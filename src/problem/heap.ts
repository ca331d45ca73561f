// V8 lets garbage grow to several times what is alive, and an Action cannot pass flags to Node to prevent that.
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const ROOMY_OLD_SPACE = 48 * 1024 * 1024;
/** Node 20 stops at 32 MB. Node 24 goes on to 128 MB, and is no quicker for it. */
const ROOMY_NEW_SPACE = 24 * 1024 * 1024;

const sizeOf = (name: string): number =>
  getHeapSpaceStatistics().find((space) => space.space_name === name)?.space_size ?? 0;

const holdNewSpace = (): void => setFlagsFromString('--semi-space-growth-factor=1');

export function keepHeapTight(growthPercent = 60): void {
  holdNewSpace();
  setFlagsFromString(`--heap-growing-percent=${growthPercent}`);
  // The limit is set anew only by a collection.
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}

/** Returns a check for long work that keeps little. Tightening costs time, so it waits until the heap has grown. */
export function heapWatcher(): () => void {
  let isTight = false;
  return () => {
    if (isTight) return;
    if (sizeOf('new_space') >= ROOMY_NEW_SPACE) holdNewSpace();
    isTight = sizeOf('old_space') >= ROOMY_OLD_SPACE;
    if (isTight) keepHeapTight(30);
  };
}
