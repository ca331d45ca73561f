import type { Diagnoser } from '../diagnose/diagnoser.js';
import { ScriptPosition } from '../output/script-position.js';
import { ScriptReports } from '../output/script-reports.js';
import type { Invocation } from '../plan/invocation.js';
import { bashScriptOf, withReports } from '../plan/script-reports.js';
import type { ScriptLine } from '../process/command-result.js';
import type { Sink } from '../process/log.js';
import type { Exit } from '../process/process.js';

/** Runs a bash script that reports each `cd` and each line to the diagnoser. The user does not see the reports. */
export async function followScript(
  { invocation, sink, diagnoser }: { invocation: Invocation; sink?: Sink; diagnoser?: Diagnoser },
  run: (invocation: Invocation, sink?: Sink) => Promise<Exit>,
): Promise<Exit & { lastLine?: ScriptLine }> {
  const reporting = withReports(invocation);
  if (!reporting || !sink || !diagnoser) return run(invocation, sink);
  const reports = new ScriptReports(invocation.cwd);
  const position = new ScriptPosition(bashScriptOf(invocation.argv) ?? '');
  let linesBefore = 0;
  const filtered: Sink = (chunk, stream) => {
    if (stream !== 'stdout') return sink(chunk, stream);
    let wait: ReturnType<Sink>;
    for (const part of reports.write(chunk)) {
      if (Buffer.isBuffer(part)) wait = (part.length > 0 && sink(part, stream)) || wait;
      else if ('folders' in part) diagnoser.moveTo(part.folders);
      else if (position.moveTo(part.line, part.firstWord)) linesBefore = diagnoser.lineCount;
    }
    return wait;
  };
  const exit = await run(reporting, filtered);
  await sink(reports.end(), 'stdout');
  const lastLine = position.lastLine(bashScriptOf(invocation.shownArgv) ?? '');
  if (lastLine) diagnoser.passedLines = linesBefore;
  return { ...exit, lastLine };
}
