import { realpathSync } from 'node:fs';
import type { Config } from '../config/command.js';
import { findConfig } from '../config/find.js';
import { causeOf, EXIT, Fault } from '../fault.js';
import type { Options } from '../options/options.js';
import { tagsOf } from '../plan/select.js';
import { CANCELLED, PASSED, type Verdict } from '../process/ending.js';
import { checkoutRoot } from '../repo/paths.js';
import { runConfig } from './chain.js';
import { Environment } from './environment.js';
import type { Host } from './host.js';
import { Run } from './run.js';

/** A run that has ended. */
export interface Build {
  run: Run;
  verdict: Verdict;
}

async function prepareMatchers(run: Run, config?: Config): Promise<void> {
  const { options, host, root, problems, warn } = run;
  const hasPatterns = config?.commands.some(({ patterns }) => patterns.length > 0);
  // Even where nobody looks at the problems, a pattern or a matcher's name that is wrong deserves a word.
  if (!host.wantsProblems && !hasPatterns && options.matchers.length + options.patterns.length === 0) return;
  const { prepareMatching } = await import('../diagnose/diagnoser.js');
  run.openSession = await prepareMatching(options, { root, start: host.start, problems, warn });
}

async function perform(run: Run): Promise<Verdict> {
  const { options, host } = run;
  const { start, workspace, home, log } = host;
  const checkout = workspace ?? checkoutRoot(start);
  run.root = checkout ?? start;
  // The diff comes first, so that a warning on a changed line is never among those that the limit drops.
  if (options.filter !== 'all' && options.mode !== 'list') await run.loadChanges('nothing is filtered');
  if (options.mode === 'merge') return (await import('./merge.js')).mergeReports(run);
  if (options.logFile !== undefined) {
    await prepareMatchers(run);
    return (await import('./log-file.js')).matchLogFile(options.logFile, run);
  }

  const config = await findConfig(options, {
    start,
    ceiling: workspace,
    home,
    detect: true,
    warn: run.warn,
    say: log.say,
  });
  run.root = checkout ?? config.folder;
  run.tags = tagsOf(config.commands);
  if (config.detected) log.tell(`upbuild: ${config.detected}`);
  await prepareMatchers(run, config);
  if (options.mode === 'list') {
    const { tagList } = await import('../report/terminal.js');
    for (const line of tagList(config.commands, run.show)) log.say(line);
    return PASSED;
  }
  const top = { file: realpathSync(config.file ?? start), words: JSON.stringify([options.tagRules, options.args]) };
  return runConfig({ run, config, options, environment: new Environment(options.noEnv) }, [top]);
}

/** An abort overrules whatever the commands came to. */
function afterAbort(run: Run): Verdict {
  const { reason } = run.host.signal;
  if (typeof reason === 'string') return CANCELLED;
  run.reason = undefined;
  return run.fail(
    new Fault(`uncaught error in a config script or in upbuild: ${causeOf(reason)}`, undefined, EXIT.failed),
  );
}

/** Does what the options ask. It never throws for the user's faults: `refused` is one that the options already had. */
export async function runPipeline(options: Options, host: Host, refused?: unknown): Promise<Build> {
  const run = new Run(options, host);
  const verdict = refused ? run.fail(refused) : await perform(run).catch((thrown) => run.fail(thrown));
  return { run, verdict: host.signal.aborted ? afterAbort(run) : verdict };
}
