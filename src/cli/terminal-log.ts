import type { BuildLog } from '../process/log.js';
import { Writer } from '../process/writer.js';

export function terminalLog(): BuildLog {
  const writers = { stdout: new Writer(() => process.stdout), stderr: new Writer(() => process.stderr) };
  return {
    output: (chunk, stream) => writers[stream].write(chunk),
    say: (text) => writers.stdout.line(text),
    tell: (text) => writers.stderr.line(text),
    openGroup() {},
    closeGroup() {},
    mask(value) {
      // In a workflow's `run:` step, the runner must still hear of it.
      if (value && process.env.GITHUB_ACTIONS)
        writers.stdout.line(`::add-mask::${value.replace(/[%\r\n]/g, encodeURIComponent)}`);
    },
    async flushed() {
      await Promise.all([writers.stdout.flushed(), writers.stderr.flushed()]);
    },
  };
}
