import type { Command } from '../config/command.js';
import { isSame, planSteps } from '../plan/steps.js';
import type { CommandResult } from '../process/command-result.js';
import { firstFailure, PASSED } from '../process/verdict.js';
import type { Context, Results } from './context.js';
import { rowOf } from './row.js';
import { printCommand, runCommand } from './run-command.js';
import { type Nesting, runNested } from './run-nested.js';

/** Takes a config's commands in order. */
export async function runConfig(context: Context, { outer, firstRow }: Nesting): Promise<Results> {
  const { host, journal, config, options } = context;
  const steps = planSteps(config.commands, options, journal.warn);
  const perFile = steps.some((step) => step.perFile);
  const files = perFile ? await (await import('./chosen-files.js')).chosenFiles(context) : [];
  if (!perFile && outer.length === 0 && (options.files.length > 0 || options.changedOnly || options.shard)) {
    journal.warn('no selected command has a file placeholder, so files, changed-only and shard have no effect');
  }

  journal.enter(config.folder, config, options);
  const perform = options.mode === 'print' ? printCommand : runCommand;
  const commands: CommandResult[] = [];
  let verdict = PASSED;
  let isBlocked = false;
  const failed: Command[] = [];
  for (const step of steps) {
    const { command, selected } = step;
    const lacksNeed = command.offered?.needs.some((need) => failed.some((other) => isSame(need, other)));
    const stopped = host.signal.aborted || ((isBlocked || lacksNeed) && !options.keepGoing);
    if (!selected || stopped) {
      commands.push(rowOf(command, selected ? 'not-run' : 'skipped', context));
      continue;
    }
    const index = firstRow + commands.length;
    const next =
      command.launch === 'upbuild'
        ? await runNested(command, context, { outer, firstRow: index }, runConfig)
        : await perform({ command, index }, step.perFile ? files : undefined, context);
    commands.push(...next.commands);
    verdict = firstFailure(verdict, next.verdict);
    const { offered } = command;
    if (next.verdict.status !== 'passed') failed.push(command);
    isBlocked ||= next.verdict.status !== 'passed' && !offered?.isCheck;
    const status = next.commands[0]?.status;
    const warning = status === 'passed' ? offered?.afterPassing?.() : status === 'failed' && offered?.afterFailing;
    if (warning) journal.warn(warning);
  }
  return { commands, verdict };
}
