import type { Diagnoser } from '../diagnose/diagnoser.js';
import { ScriptFolders } from '../output/script-folders.js';
import { reportingFolders } from '../plan/folder-reports.js';
import type { Invocation } from '../plan/invocation.js';
import type { Sink } from '../process/log.js';

/** Runs a script so that the diagnoser hears of its every `cd`, and nobody else does. */
export async function followScript<T>(
  { invocation, sink, diagnoser }: { invocation: Invocation; sink?: Sink; diagnoser?: Diagnoser },
  run: (invocation: Invocation, sink?: Sink) => Promise<T>,
): Promise<T> {
  const reporting = reportingFolders(invocation);
  if (!reporting || !sink || !diagnoser) return run(invocation, sink);
  const folders = new ScriptFolders(invocation.cwd);
  const filtered: Sink = (chunk, stream) => {
    if (stream !== 'stdout') return sink(chunk, stream);
    let wait: ReturnType<Sink>;
    for (const part of folders.write(chunk)) {
      if (Buffer.isBuffer(part)) wait = sink(part, stream) ?? wait;
      else diagnoser.moveTo(part);
    }
    return wait;
  };
  const result = await run(reporting, filtered);
  await sink(folders.end(), 'stdout');
  return result;
}
