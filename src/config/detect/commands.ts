import { type Advice, EXIT, Fault } from '../../fault.js';
import type { Options } from '../../options/options.js';
import type { Command, Config, Offered } from '../command.js';
import { pool } from '../pool.js';
import { buildsOf, chooseCi, chooseDefault, isSameTask, type ToolTask } from './choose.js';
import { Folder } from './folder.js';
import { type Detected, detectTools } from './index.js';
import { isIdle, isSound, type Task } from './tool.js';
import { linesToAdd } from './unrecognised.js';

const MOST_NAMED = 100;

/** What detection knows of the run. */
interface Situation {
  options: Pick<Options, 'env' | 'args' | 'tagRules'>;
  /** The advice for a workflow's step is not that for a command line. */
  inWorkflow: boolean;
  isPortable?: boolean;
}

function folderFor(root: string, { options, isPortable }: Situation): Folder {
  const selected = options.tagRules.map(({ tags }) => tags).join();
  return new Folder(root, { env: { ...process.env, ...options.env }, args: options.args.words, selected, isPortable });
}

const lineOf = ({ words, cwd }: Task): string => (cwd ? `cd ${cwd} && ` : '') + words.join(' ');

const inFolder = (name: string, { cwd }: Task): string => (cwd ? `${name} in ${cwd}` : name);

function toCommand(task: Task, tag: string, tool: Detected, folder: Folder, more?: Partial<Offered>): Command {
  const needs: Command[] = [];
  for (const need of task.needs ?? []) {
    const command = toCommand({ ...need, needs: [] }, need.name, tool, folder, {
      isCheck: more?.isCheck,
      needs: [...needs],
    });
    needs.push({ ...command, tags: [], takesNoArguments: true });
  }
  return {
    name: inFolder(tag, task),
    at: { file: folder.path(tool.file), line: 1 },
    folder: folder.root,
    tags: [tag],
    manual: true,
    words: task.words,
    defaults: task.args ?? [],
    takesNoArguments: task.args !== undefined,
    launch: task.shell ? 'shell' : 'direct',
    dialect: 'none',
    cwd: task.cwd ? { path: task.cwd } : undefined,
    env: task.env ?? {},
    patterns: [],
    offered: { needs, caveats: [], afterPassing: task.doubt, ...more },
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
function idleDefault(first: Detected, tags: string[], folder: Folder, { inWorkflow }: Situation): Command {
  const [usual = { name: 'default', words: [] }] = first.usual;
  const why = usual.flaw
    ? `'${lineOf(usual)}' ${usual.flaw}, and no other build or tests were found`
    : `there is a ${first.file}, but no build or tests were found`;
  const idle = { why, advice: inWorkflow ? linesToAdd(folder) : undefined };
  const command = toCommand({ ...usual, needs: [] }, 'default', first, folder, { idle });
  return { ...command, tags, manual: false, disabled: !isIdle(usual) };
}

const omissionsOf = (tag: string, leftOut: ToolTask[]): string[] =>
  leftOut.map(({ task }) => `${tag} leaves out '${lineOf(task)}', as it ${task.flaw}`);

function ciCommands(chosen: ToolTask[], leftOut: ToolTask[], folder: Folder): Command[] {
  const caveats = omissionsOf('ci', leftOut);
  return chosen.map(({ tool, task, role }) => {
    const [prefix, name] = [tool.name.toLowerCase(), task.name === 'default' ? role : task.name];
    const rejectedBy = [role, name, prefix, `${prefix}:${name}`];
    const afterFailing = task.isMissing
      ? `the project has set up '${lineOf(task)}', which is not installed: install it before this runs, or reject ${prefix}:${name}`
      : undefined;
    const command = toCommand(task, 'ci', tool, folder, {
      rejectedBy,
      caveats,
      afterFailing,
      isCheck: role !== 'build',
    });
    return { ...command, name: inFolder(tool === chosen[0]?.tool ? name : `${prefix}:${name}`, task) };
  });
}

function listed(text: string, lines: string[]): Advice | undefined {
  if (lines.length === 0) return undefined;
  const more = lines.length > MOST_NAMED ? [`# and ${lines.length - MOST_NAMED} more`] : [];
  return { text, code: [...lines.slice(0, MOST_NAMED), ...more].join('\n'), language: 'sh' };
}

/** What the default and `ci` leave unchecked. */
function adviceOn(ci: ToolTask[], byDefault: ToolTask[], tools: Detected[]): Config['advice'] {
  const isRun = (tool: Detected, { name, cwd }: Task): boolean =>
    ci.some(({ task, ...one }) => one.tool === tool && task.reaches?.has(name) && (task.cwd === cwd || task.fansOut));
  const neverRun = tools.flatMap((tool) => (tool.checkLike ?? []).filter((task) => !isRun(tool, task)).map(lineOf));
  const added = ci
    .filter(({ task }) => !byDefault.some((one) => isSameTask(one.task, task)))
    .map(({ task }) => lineOf(task));
  const onlyByName = listed('These look like checks, and did not run. To run one, add its name to `select`:', neverRun);
  const comments = neverRun.map((line) => `# only if selected by name: ${line}`);
  const withCi = listed('Only the default ran. With `select: ci`, this would run too:', [...added, ...comments]);
  return { default: added.length > 0 ? withCi : onlyByName, ci: onlyByName };
}

function withTargets(commands: Command[], tools: Detected[], first: Detected | undefined, folder: Folder): Command[] {
  return tools.reduce(
    (all, tool) => pool(all, targetsOf(tool, tool === first, folder), tool.name.toLowerCase()),
    commands,
  );
}

/** Adds the targets of the tools that the folder shows signs of and, if nothing before them had any, `default` and `ci`. */
export function addDetected(config: Config, setting: Situation): Config {
  const folder = folderFor(config.folder, setting);
  const tools = detectTools(folder);
  const [first] = tools;
  if (!first || config.commands.length > 0) {
    return { ...config, commands: withTargets(config.commands, tools, undefined, folder) };
  }

  const installed = tools.filter(({ isMissing }) => !isMissing);
  const usable = chooseDefault(installed).length > 0 ? installed : tools;
  const byDefault = chooseDefault(usable);
  const caveats = omissionsOf(
    'the default',
    buildsOf(first).filter(({ task }) => !isSound(task) && !isIdle(task)),
  );
  const defaults = byDefault.map(({ tool, task }) => ({
    ...toCommand(task, 'default', tool, folder, { caveats }),
    manual: false,
  }));
  const ownCi = usable
    .flatMap((tool) => tool.targets.map((task): ToolTask => ({ tool, task, role: 'test' })))
    .find(({ task }) => task.name === 'ci' && !isIdle(task));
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
    advice: adviceOn(ownCi ? [ownCi].filter(({ task }) => isSound(task)) : chosen, byDefault, tools),
  };
}

/** The fault for a folder with no config and no tool. */
export function unrecognised(noConfig: string, root: string, setting: Situation): Fault {
  const message = `${noConfig}, and no build tool was recognised there; give the command as run`;
  if (!setting.inWorkflow) return new Fault(`${message} (--ub-run=)`, undefined, EXIT.failed);
  return new Fault(message, undefined, EXIT.failed, linesToAdd(folderFor(root, setting)));
}
