import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const ROOMY_HEAP = 56 * 1024 * 1024;

/** V8 lets garbage grow to several times what is alive, and an Action cannot pass flags to Node to prevent that. */
export function keepHeapTight(growthPercent = 60): void {
  setFlagsFromString(`--heap-growing-percent=${growthPercent}`);
  // The limit is set anew only by a collection.
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}

/** Returns a check for long work that keeps little. Tightening costs time, so it waits until the heap has grown. */
export function heapWatcher(): () => void {
  let isTight = false;
  return () => {
    if (isTight || getHeapStatistics().used_heap_size < ROOMY_HEAP) return;
    isTight = true;
    keepHeapTight(25);
  };
}
