import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Command } from '../config/command.js';
import { findConfig } from '../config/find.js';
import { EXIT, Fault } from '../fault.js';
import { readFlags } from '../options/flags.js';
import { type Options, toOptions } from '../options/options.js';
import type { OptionName } from '../options/table.js';
import { Outfile } from '../output/outfile.js';
import { trailingWords } from '../plan/invocation.js';
import { isFailure, PASSED, type Verdict } from '../process/ending.js';
import { isFolder, isWithin } from '../repo/paths.js';
import { Environment } from './environment.js';
import { Output } from './output.js';
import { type Context, makeFolders, requireFolder, rowOf } from './step.js';

const DEEPEST = 32;

/** What picks the commands. A nested `upbuild` says that for itself, and inherits the rest. */
const NOT_INHERITED = new Set<OptionName>(['select', 'reject', 'config', 'run', 'providers']);
/** These would have a nested run do something other than run. */
const NOT_NESTABLE = new Set<OptionName>(['list', 'log-file', 'watch', 'add', 'completion', 'help', 'version']);
/** A run has one report, so these are for the outermost `upbuild` alone. */
const FOR_THE_WHOLE_RUN = new Set<OptionName>([
  'fail-on',
  'matchers',
  'error-match',
  'warning-match',
  'problems',
  'report-file',
  'sarif-file',
  'summary-file',
]);

/** A config on the way to the current one, and the words that it was called with. */
export interface Link {
  file: string;
  words: string;
}

type RunConfig = (context: Context, chain: Link[]) => Promise<Verdict>;

function optionsOf(command: Command, outer: Options): Options {
  try {
    const { settings, args } = readFlags([...command.words.slice(1), ...trailingWords(command, outer.args)]);
    const refused = settings.find(({ name }) => NOT_NESTABLE.has(name));
    if (refused) throw new Fault(`${refused.label} does not work in a nested upbuild`);
    const misplaced = settings.find(({ name }) => FOR_THE_WHOLE_RUN.has(name));
    if (misplaced) throw new Fault(`${misplaced.label} is for the whole run: give it to the outermost upbuild`);
    const options = toOptions([...outer.settings.filter(({ name }) => !NOT_INHERITED.has(name)), ...settings], args);
    return { ...options, env: { ...options.env, ...outer.env }, vars: { ...outer.vars, ...options.vars } };
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.message, command.at) : error;
  }
}

async function descend(command: Command, context: Context, chain: Link[], runConfig: RunConfig): Promise<Verdict> {
  const { run, config: outerConfig, environment: outerEnvironment } = context;
  const options = optionsOf(command, context.options);
  const printing = options.mode === 'print';
  const start = command.cwd ? resolve(command.folder, command.cwd.path) : dirname(command.folder);
  if (!printing) makeFolders(command);
  // A folder that the run would make has no config to print yet.
  if (printing && command.mkdirs?.length && !isFolder(start)) return PASSED;
  requireFolder(start, command, context);
  const { workspace, log } = run.host;
  if (workspace !== undefined && !command.cwd && !isWithin(workspace, start)) {
    throw new Fault('no config found: the search for a nested upbuild stops at the workspace', command.at, EXIT.failed);
  }

  run.enter(start, outerConfig, options);
  const config = await findConfig(options, { start, ceiling: workspace, detect: false, warn: run.warn, say: log.say });
  const link = { file: realpathSync(config.file ?? start), words: JSON.stringify([options.tagRules, options.args]) };
  const shown = (): string => [...chain, link].map(({ file }) => run.show(file)).join(' -> ');
  if (chain.some(({ file, words }) => file === link.file && words === link.words)) {
    throw new Fault(`nested upbuild goes round in a cycle: ${shown()}`, command.at);
  }
  if (chain.length > DEEPEST)
    throw new Fault(`nested upbuild is past the limit of ${DEEPEST} levels: ${shown()}`, command.at);
  const environment = new Environment(options.noEnv, printing ? {} : outerEnvironment.of(command));
  return runConfig({ run, config, options, environment }, [...chain, link]);
}

/** Runs a command named `upbuild` ourselves. Its commands take its place in the report. */
export async function runNested(
  command: Command,
  context: Context,
  chain: Link[],
  runConfig: RunConfig,
): Promise<Verdict> {
  const { run, options } = context;
  const cwd = resolve(command.folder, command.cwd?.path ?? '');
  const outfile = command.outfile && options.mode === 'run' ? new Outfile(command.outfile, cwd) : undefined;
  const { reason } = run;
  const rowsBefore = run.results.length;
  const inner = await descend(command, context, chain, runConfig).catch((thrown) => run.fail(thrown));

  if (outfile) {
    const session = await run.openSession?.({ command, index: null, cwd });
    const output = new Output(run, command, session);
    await output.appendOutfile(outfile);
    output.end();
    session?.end(isFailure(inner.status));
  }
  const mayMap = options.mode === 'run' && !run.inexcusable && (inner.status === 'passed' || inner.status === 'failed');
  const exitCode = (mayMap ? command.retmap?.get(inner.exitCode) : undefined) ?? inner.exitCode;
  const mapped = exitCode !== inner.exitCode;
  const verdict: Verdict = mapped ? { status: exitCode === 0 ? 'passed' : 'failed', exitCode } : inner;
  if (mapped) run.reason = reason ?? (exitCode === 0 ? undefined : `upbuild failed with exit code ${exitCode}`);
  // It gets a row of its own only when those of its commands do not tell how it ended.
  if (mapped || (run.results.length === rowsBefore && isFailure(inner.status))) {
    run.results.push({ ...rowOf(command, verdict.status, context), exitCode, rawExitCode: inner.exitCode });
  }
  return verdict;
}
