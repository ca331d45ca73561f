import { writeFileSync } from 'node:fs';
import type { Command } from '../config/command.js';
import { addDetected, unrecognised } from '../config/detect/commands.js';
import { EXIT, Fault, messageOf } from '../fault.js';
import type { Options } from '../options/options.js';
import { planSteps } from '../plan/steps.js';
import type { BuildLog } from '../process/log.js';

const HEADER = `# Written by upbuild --ub-init from what it detected. This is a guess: correct it, and commit it.
# upbuild runs the commands that are not @manual. upbuild --ub-select=ci runs them all, and
# goes on after a failure if you add --ub-keep-going. A line with spaces goes to the shell.
`;

const quoted = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : `"${word.replace(/["$`]/g, '\\$&')}"`;

/** A .upbuild cannot set a variable for one command, so the command's line does. */
function lineOf({ words, launch, env }: Command): string {
  const settings = Object.entries(env).map(([name, value]) =>
    process.platform === 'win32' ? `set "${name}=${value}" &&` : `${name}="${value}"`,
  );
  return [...settings, ...(launch === 'shell' ? words : words.map(quoted))].join(' ');
}

function entryOf(command: Command, isDefault: boolean): string {
  const directives = isDefault ? ['@tags=default,ci'] : ['@manual', '@tags=ci'];
  const folder = command.cwd ? [`@cd=${command.cwd.path}`] : [];
  return [`# ${command.name}`, lineOf(command), ...folder, ...directives, ''].join('\n');
}

/** Writes the detected commands to `./.upbuild`, as a fresh checkout needs them. */
export function writeDetected(options: Options, log: BuildLog): void {
  const warnings = new Set<string>();
  const folder = process.cwd();
  const setting = { options, inWorkflow: false, isPortable: true };
  const { commands, advice } = addDetected({ folder, commands: [] }, setting);
  if (commands.length === 0) throw unrecognised('--ub-init has nothing to write', folder, setting);
  const planned = (tags: string): Command[] => {
    const steps = planSteps(commands, { ...options, tagRules: [{ select: true, tags }] }, (text) => warnings.add(text));
    return steps.flatMap(({ command, selected }) => (selected ? command : []));
  };
  const keyOf = (command: Command): string => `${command.cwd?.path} ${command.words}`;
  const byDefault = commands.some(({ offered }) => offered?.idle) ? [] : planned('default');
  const rest = planned('ci').filter((command) => !byDefault.map(keyOf).includes(keyOf(command)));
  const entries = [...byDefault.map((one) => entryOf(one, true)), ...rest.map((one) => entryOf(one, false))];
  const notRun = advice?.ci ? `\n# These look like checks too:\n${advice.ci.code.replace(/^/gm, '#   ')}\n` : '';
  try {
    writeFileSync('.upbuild', `${HEADER}\n${entries.join('&&\n')}${notRun}`, { flag: 'wx' });
  } catch (error) {
    const why = Object(error).code === 'EEXIST' ? 'there is one already, which is left as it is' : messageOf(error);
    throw new Fault(`--ub-init: cannot write .upbuild: ${why}`, undefined, EXIT.failed);
  }
  for (const text of warnings) log.tell(`upbuild: warning: ${text}`);
  log.tell('upbuild: wrote .upbuild; read it, correct it and commit it');
}
