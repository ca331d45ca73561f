import { resolve } from 'node:path';
import type { Host } from '../build/host.js';
import type { Options } from '../options/options.js';
import { runPipeline } from '../pipeline/pipeline.js';
import { isWithin } from '../repo/paths.js';
import { renderBrief } from '../report/brief.js';
import { causeLines, problemLines } from '../report/terminal.js';
import { takeTrace } from '../trace.js';

/** A build whose problems are wanted. Returns the exit code. */
export async function buildAndReport(options: Options, host: Host, listsProblems: boolean): Promise<number> {
  const { report, fails, root, journal, secrets } = await runPipeline(options, host);
  for (const line of secrets.redact(takeTrace())) host.log.tell(`upbuild: debug: ${line}`);
  if (options.mode === 'explain') {
    // Fetched sources are in a temporary folder, which means nothing to the user.
    const show = (file: string): string => (isWithin(root, host.start) ? journal.show(resolve(root, file)) : file);
    // A run that could not be read has had its one line.
    if (report.commands.length > 0 || !fails) host.log.say(renderBrief(report, show));
    return fails ? report.exitCode : 0;
  }
  const show = (file: string): string => journal.show(resolve(root, file));
  if (listsProblems && report.problems.length > 0) {
    // The list's paths are relative to where the user is, so an editor must hear that we are back.
    journal.enter(host.start, {}, options);
    host.log.say(problemLines(report, show).join('\n'));
  }
  // A fault in the config has just been printed in the same words.
  if (listsProblems && !journal.hasTold(report.cause ?? ''))
    for (const line of causeLines(report, show)) host.log.tell(line);
  return fails ? report.exitCode : 0;
}
