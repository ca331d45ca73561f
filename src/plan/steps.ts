import type { Command } from '../config/command.js';
import { Fault, type Warn } from '../fault.js';
import type { Options } from '../options/options.js';
import { fileNames, templatesOf } from './placeholders.js';
import { select } from './select.js';
import { firstUsed } from './template.js';

/** A command of the config, and what is to become of it. */
export interface PlannedCommand {
  command: Command;
  selected: boolean;
  /** It runs once for each of the `files`. */
  perFile: boolean;
}

export const usesBranch = (command: Command): boolean =>
  firstUsed(templatesOf(command), command.dialect, ['REPO_BRANCH_SHORT']) !== undefined;

/** Whether a command is about a file. If so, there must be `files`. */
export function isPerFile(command: Command, { files }: Pick<Options, 'files'>): boolean {
  const placeholder = firstUsed(templatesOf(command), command.dialect, fileNames(command.dialect));
  if (!placeholder && !command.needsFile) return false;
  if (files.length > 0) return true;
  const cause = placeholder ? `${placeholder} stands for a file` : `'${command.name}' runs on a file`;
  throw new Fault(`${cause}, so it needs the files input (--ub-files=GLOB)`, command.at);
}

export const isSame = (a: Command, b: Command | undefined): boolean =>
  a.cwd?.path === b?.cwd?.path && a.words.join('\0') === b?.words.join('\0');

export function planSteps(commands: Command[], options: Options, warn: Warn): PlannedCommand[] {
  const chosen = select(commands, options.tagRules, warn);
  const steps: PlannedCommand[] = [];
  const planned: Command[] = [];
  const plan = (command: Command): void => {
    planned.push(command);
    steps.push({ command, selected: true, perFile: isPerFile(command, options) });
  };
  for (const command of commands) {
    const { offered } = command;
    // `default, build` may well name one command twice.
    if (chosen.has(command) && !(offered && isSame(command, planned.at(-1)))) {
      for (const caveat of offered?.caveats ?? []) warn(caveat);
      for (const need of offered?.needs ?? []) if (!planned.some((other) => isSame(need, other))) plan(need);
      plan(command);
    } else if (!offered?.rejectedBy) {
      // The parts of `ci` have their rows as targets.
      steps.push({ command, selected: false, perFile: false });
    }
  }
  return steps;
}
