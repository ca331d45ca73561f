import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** V8 lets garbage grow to several times what is alive, and an Action cannot pass flags to Node to prevent that. */
export function keepHeapTight(): void {
  setFlagsFromString('--heap-growing-percent=60');
  // The limit is set anew only by a collection.
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}
