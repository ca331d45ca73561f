import { planSteps } from '../plan/steps.js';
import { PASSED, type Verdict } from '../process/ending.js';
import { printCommand, runCommand } from './command.js';
import type { Link } from './nested.js';
import { type Context, rowOf } from './step.js';

/** Takes a config's commands in order. The verdict is that of the first failure. */
export async function runConfig(context: Context, chain: Link[]): Promise<Verdict> {
  const { run, config, options } = context;
  const steps = planSteps(config.commands, options, run.warn);
  const perFile = steps.some((step) => step.perFile);
  const files = perFile ? await (await import('./per-file.js')).chosenFiles(context) : [];
  if (!perFile && chain.length === 1 && (options.files.length > 0 || options.changedOnly || options.shard)) {
    run.warn('no selected command has a file placeholder, so files, changed-only and shard have no effect');
  }

  run.enter(config.folder, config, options);
  let verdict = PASSED;
  for (const step of steps) {
    const { command, selected } = step;
    const stopped = run.host.signal.aborted || (verdict.status !== 'passed' && !options.keepGoing);
    if (!selected || stopped) {
      run.results.push(rowOf(command, selected ? 'not-run' : 'skipped', context));
      continue;
    }
    const perform = options.mode === 'print' ? printCommand : runCommand;
    const next =
      command.launch === 'upbuild'
        ? await (await import('./nested.js')).runNested(command, context, chain, runConfig)
        : await perform(command, step.perFile ? files : undefined, context);
    if (verdict.status === 'passed') verdict = next;
  }
  return verdict;
}
