import { EXIT, Fault } from '../../fault.js';
import type { Options } from '../../options/options.js';
import type { Command, Config, Offered } from '../command.js';
import { pool } from '../pool.js';
import { type Choice, chooseCi, chooseDefault, isSameTask } from './choose.js';
import { Folder } from './folder.js';
import { type Detected, detectTools } from './index.js';
import { isIdle, isSound, type Task } from './tool.js';
import { linesToAdd } from './unrecognised.js';

const MOST_NAMED = 12;

/** What detection knows of the run. */
interface Setting {
  options: Pick<Options, 'env' | 'args'>;
  /** The advice for a workflow's step is not that for a command line. */
  inWorkflow: boolean;
}

const folderFor = (root: string, { options }: Setting): Folder =>
  new Folder(root, { ...process.env, ...options.env }, options.args.words);

const lineOf = ({ words, cwd }: Task): string => (cwd ? `cd ${cwd} && ` : '') + words.join(' ');

const inFolder = (name: string, { cwd }: Task): string => (cwd ? `${name} in ${cwd}` : name);

function toCommand(task: Task, tag: string, tool: Detected, folder: Folder, more?: Partial<Offered>): Command {
  const needs = (task.needs ?? []).map((need) => ({
    ...toCommand(need, need.name, tool, folder),
    tags: [],
    takesNoArguments: true,
  }));
  return {
    name: inFolder(tag, task),
    at: { file: folder.path(tool.file), line: 1 },
    folder: folder.root,
    tags: [tag],
    manual: true,
    words: task.words,
    defaults: [],
    launch: task.shell ? 'shell' : 'direct',
    dialect: 'none',
    cwd: task.cwd ? { path: task.cwd } : undefined,
    env: task.env ?? {},
    patterns: [],
    offered: { needs, caveats: task.caveat ? [task.caveat] : [], ...more },
  };
}

/** A tool's targets. Its usual command goes by the tool's name, unless the tool is the first: then it is `default`. */
function targetsOf(tool: Detected, isFirst: boolean, folder: Folder): Command[] {
  const usual = isFirst ? [] : tool.usual.map((task) => toCommand(task, tool.name.toLowerCase(), tool, folder));
  const named = tool.targets
    .filter(({ name }) => name !== 'default')
    .map((task) => toCommand(task, task.name, tool, folder));
  return [...usual, ...named];
}

/** Where there is nothing to build, `default` can still go before a selected target, but cannot pass by itself. */
function idleDefault(first: Detected, tags: string[], folder: Folder, { inWorkflow }: Setting): Command {
  const [usual = { name: 'default', words: [] }] = first.usual;
  const why = usual.flaw
    ? `'${lineOf(usual)}' ${usual.flaw}, and no other build or tests were found`
    : `there is a ${first.file}, but no build or tests were found`;
  const idle = { why, advice: inWorkflow ? linesToAdd(folder) : undefined };
  const command = toCommand({ ...usual, needs: [] }, 'default', first, folder, { idle });
  return { ...command, tags, manual: false, disabled: !isIdle(usual) };
}

function ciCommands(chosen: Choice[], leftOut: Choice[], folder: Folder): Command[] {
  const omissions = leftOut.map(({ task }) => `ci leaves out '${lineOf(task)}', as it ${task.flaw}`);
  return chosen.map(({ tool, task, role }) => {
    const [prefix, name] = [tool.name.toLowerCase(), task.name === 'default' ? role : task.name];
    const rejectedBy = [role, name, prefix, `${prefix}:${name}`];
    const caveats = [...(task.caveat ? [task.caveat] : []), ...omissions];
    const command = toCommand(task, 'ci', tool, folder, { rejectedBy, caveats });
    return { ...command, name: inFolder(tool === chosen[0]?.tool ? name : `${prefix}:${name}`, task) };
  });
}

function adviceOn(ci: Task[], byDefault: Choice[]): Config['advice'] {
  const lines = ci.filter((task) => !byDefault.some((one) => isSameTask(one.task, task))).map(lineOf);
  if (lines.length === 0) return undefined;
  const more = lines.length > MOST_NAMED ? [`# and ${lines.length - MOST_NAMED} more`] : [];
  const text = 'Only the default ran. With `select: ci`, this would run too:';
  return { text, code: [...lines.slice(0, MOST_NAMED), ...more].join('\n'), language: 'sh' };
}

function withTargets(commands: Command[], tools: Detected[], first: Detected | undefined, folder: Folder): Command[] {
  return tools.reduce(
    (all, tool) => pool(all, targetsOf(tool, tool === first, folder), tool.name.toLowerCase()),
    commands,
  );
}

/** Adds the targets of the tools that the folder shows signs of and, if nothing before them had any, `default` and `ci`. */
export function addDetected(config: Config, setting: Setting): Config {
  const folder = folderFor(config.folder, setting);
  const tools = detectTools(folder);
  const [first] = tools;
  if (!first || config.commands.length > 0) {
    return { ...config, commands: withTargets(config.commands, tools, undefined, folder) };
  }

  const installed = tools.filter(({ isMissing }) => !isMissing);
  const usable = chooseDefault(installed).length > 0 ? installed : tools;
  const byDefault = chooseDefault(usable);
  const defaults = byDefault.map(({ tool, task }) => ({ ...toCommand(task, 'default', tool, folder), manual: false }));
  const ownCi = usable.flatMap(({ targets }) => targets).find((task) => task.name === 'ci' && !isIdle(task));
  const { chosen, leftOut } = ownCi ? { chosen: [], leftOut: [] } : chooseCi(usable, byDefault);
  // An empty `ci` is answered as an empty default is, with what to do.
  const hasCi = chosen.length > 0 || tools.some(({ targets }) => targets.some(({ name }) => name === 'ci'));
  const composed = [
    ...(defaults.length > 0
      ? defaults
      : [idleDefault(first, hasCi ? ['default'] : ['default', 'ci'], folder, setting)]),
    ...ciCommands(chosen, leftOut, folder),
  ];

  const { name, file, having } = byDefault[0]?.tool ?? first;
  return {
    ...config,
    file: folder.path(file),
    commands: withTargets(composed, tools, first, folder),
    detected: `No config: using ${name}, because there is a ${file}${having ? ` with ${having}` : ''}`,
    advice: adviceOn(ownCi ? [ownCi].filter(isSound) : chosen.map(({ task }) => task), byDefault),
  };
}

/** The fault for a folder with no config and no tool. */
export function unrecognised(noConfig: string, root: string, setting: Setting): Fault {
  const message = `${noConfig}, and no build tool was recognised there; give the command as run`;
  if (!setting.inWorkflow) return new Fault(`${message} (--ub-run=)`, undefined, EXIT.failed);
  return new Fault(message, undefined, EXIT.failed, linesToAdd(folderFor(root, setting)));
}
