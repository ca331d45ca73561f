import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Command } from '../config/command.js';
import { findConfig } from '../config/find.js';
import { EXIT, Fault, placedAt } from '../fault.js';
import { readFlags } from '../options/flags.js';
import { type Options, toOptions } from '../options/options.js';
import { type OptionName, OUTPUT_FILES } from '../options/table.js';
import { Outfile } from '../output/outfile.js';
import { trailingWords } from '../plan/invocation.js';
import { isFailure } from '../process/command-result.js';
import { PASSED, type Verdict } from '../process/verdict.js';
import { isFolder, isWithin } from '../repo/paths.js';
import type { Context, Results } from './context.js';
import { Environment } from './environment.js';
import { failWith } from './fail-with.js';
import { makeFolders, requireFolder } from './invoke.js';
import { rowOf } from './row.js';
import { Tee } from './tee.js';

const DEEPEST = 32;

/** The options that choose commands. A nested `upbuild` inherits all but these. */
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
  ...OUTPUT_FILES,
  'fix',
  'filter',
  'baseline',
  'ignore-paths',
  'ignore-rules',
  'result-files',
]);

/** A config on the way to the current one, and the words that it was called with. */
interface Caller {
  file: string;
  words: string;
}

/** Where a config stands among those that call each other. */
export interface Nesting {
  /** The configs that led to it, outermost first. */
  outer: Caller[];
  /** The place of its first row in the report. */
  firstRow: number;
}

type RunConfig = (context: Context, nesting: Nesting) => Promise<Results>;

const callerOf = ({ config, options }: Pick<Context, 'config' | 'options'>): Caller => ({
  file: realpathSync(config.file ?? config.folder),
  words: JSON.stringify([options.tagRules, options.args]),
});

function optionsOf(command: Command, outer: Options): Options {
  const { settings, args } = readFlags([...command.words.slice(1), ...trailingWords(command, outer.args)]);
  const refused = settings.find(({ name }) => NOT_NESTABLE.has(name));
  if (refused) throw new Fault(`${refused.label} does not work in a nested upbuild`);
  const misplaced = settings.find(({ name }) => FOR_THE_WHOLE_RUN.has(name));
  if (misplaced) throw new Fault(`${misplaced.label} is for the whole run: give it to the outermost upbuild`);
  const options = toOptions([...outer.settings.filter(({ name }) => !NOT_INHERITED.has(name)), ...settings], args);
  return { ...options, env: { ...options.env, ...outer.env }, vars: { ...outer.vars, ...options.vars } };
}

async function descend(command: Command, context: Context, nesting: Nesting, runConfig: RunConfig): Promise<Results> {
  const { host, journal } = context;
  const options = placedAt(command.at, () => optionsOf(command, context.options));
  const printing = options.mode === 'print';
  const start = command.cwd ? resolve(command.folder, command.cwd.path) : dirname(command.folder);
  if (!printing) makeFolders(command);
  // A folder that the run would make has no config to print yet.
  if (printing && command.mkdirs?.length && !isFolder(start)) return { commands: [], verdict: PASSED };
  requireFolder(start, command, context);
  const { workspace: ceiling, log } = host;
  if (ceiling !== undefined && !command.cwd && !isWithin(ceiling, start)) {
    throw new Fault('no config found: the search for a nested upbuild stops at the workspace', command.at, EXIT.failed);
  }

  journal.enter(start, context.config, options);
  const config = await findConfig(options, { start, ceiling, detect: false, warn: journal.warn, say: log.say });
  const outer = [...nesting.outer, callerOf(context)];
  const link = callerOf({ config, options });
  const shown = (): string => [...outer, link].map(({ file }) => journal.show(file)).join(' -> ');
  if (outer.some(({ file, words }) => file === link.file && words === link.words)) {
    throw new Fault(`nested upbuild goes round in a cycle: ${shown()}`, command.at);
  }
  if (outer.length > DEEPEST)
    throw new Fault(`nested upbuild is past the limit of ${DEEPEST} levels: ${shown()}`, command.at);
  const environment = new Environment(options, journal.warn, printing ? {} : context.environment.of(command));
  return runConfig({ ...context, config, options, environment }, { ...nesting, outer });
}

/** What `@retmap` makes of a nested run's verdict. */
function remapped(inner: Verdict, { retmap }: Command): Verdict {
  const mayMap = !inner.inexcusable && (inner.status === 'passed' || inner.status === 'failed');
  const exitCode = (mayMap ? retmap?.get(inner.exitCode) : undefined) ?? inner.exitCode;
  if (exitCode === inner.exitCode) return inner;
  return exitCode === 0 ? PASSED : { status: 'failed', exitCode, reason: `upbuild failed with exit code ${exitCode}` };
}

/** Runs a command named `upbuild` ourselves. Its commands take its place in the report. */
export async function runNested(
  command: Command,
  context: Context,
  nesting: Nesting,
  runConfig: RunConfig,
): Promise<Results> {
  const running = context.options.mode === 'run';
  const cwd = resolve(command.folder, command.cwd?.path ?? '');
  const outfile = command.outfile && running ? new Outfile(command.outfile, cwd) : undefined;
  const inner = await descend(command, context, nesting, runConfig).catch(
    (thrown): Results => ({ commands: [], verdict: failWith(thrown, context) }),
  );
  const failed = isFailure(inner.verdict.status);

  if (outfile) {
    const diagnoser = await context.openDiagnoser?.({ command, index: null, cwd });
    const tee = new Tee(context, command, diagnoser);
    await tee.appendOutfile(outfile);
    tee.end();
    diagnoser?.end(failed);
  }
  const verdict = running ? remapped(inner.verdict, command) : inner.verdict;
  // The nested run gets a row of its own only if its commands' rows do not show how it ended.
  if (verdict === inner.verdict && (inner.commands.length > 0 || !failed)) return inner;
  const row = rowOf(command, verdict.status, context);
  const codes = { exitCode: verdict.exitCode, rawExitCode: inner.verdict.exitCode };
  return { commands: [...inner.commands, { ...row, ...codes }], verdict };
}
