import { Fault } from '../fault.js';
import type { Arguments } from './arguments.js';
import { type OptionName, OUTPUT_FILES, type Setting } from './table.js';
import { Values } from './values.js';

/** What the pipeline is asked to do, whether by inputs or by flags. Paths are as the user gave them. */
export type Options = ReturnType<typeof toOptions>;

function refuseTogether(settings: Setting[], ...names: OptionName[]): void {
  const [a, b] = names.flatMap((name) => settings.find((setting) => setting.name === name) ?? []);
  if (a && b) throw new Fault(`${a.label} and ${b.label} cannot be used together`);
}

function modeOf(values: Values): 'run' | 'print' | 'list' | 'merge' | 'explain' {
  if (values.text('explain') !== undefined) return 'explain';
  if (values.flag('list')) return 'list';
  return values.flag('print') ? 'print' : values.choice('mode', ['run', 'print', 'list', 'merge', 'explain']);
}

export function toOptions(settings: Setting[], args: Arguments) {
  const values = new Values(settings);
  const mode = modeOf(values);
  const reports = values.trimmedLines('reports');
  refuseTogether(settings, 'config', 'run', 'log-file');
  if (mode === 'merge' && reports.length === 0) throw new Fault('mode: merge needs reports, the globs of JSON reports');
  if (mode !== 'merge' && reports.length > 0) throw new Fault('reports is only for mode: merge');
  for (const name of ['config', 'run', 'print', 'list', 'watch'] as const) refuseTogether(settings, 'explain', name);
  if (values.text('explain') !== undefined && args.words.length > 0)
    throw new Fault('--ub-explain takes no arguments; name a log or a run with --ub-explain=LOG');
  const explained = values.text('explain') || undefined;
  if (explained) refuseTogether(settings, 'explain', 'log-file');
  const runUrl = /^https?:\/\//i.test(explained ?? '') ? explained : undefined;
  const logFile = runUrl ? undefined : (explained ?? values.text('log-file'));
  if (mode === 'explain' && logFile === undefined) refuseTogether(settings, 'explain', 'fix');
  if (mode !== 'run' && mode !== 'explain' && logFile) throw new Fault(`log-file cannot be used with mode ${mode}`);
  return {
    settings,
    args,
    mode,
    reports,
    config: values.text('config'),
    run: values.text('run'),
    shell: values.choice('shell', ['bash', 'sh', 'pwsh', 'powershell', 'cmd']),
    logFile,
    /** The address of the run or job to explain. */
    runUrl,
    providers: values.list('providers'),
    /** In the order given: where a tag is both selected and rejected, the later one wins. */
    tagRules: values.lines('select', 'reject').map(({ name, value }) => ({ select: name === 'select', tags: value })),
    env: values.pairs('env'),
    noEnv: values.flag('no-env'),
    vars: values.pairs('vars'),
    files: values.trimmedLines('files'),
    changedOnly: values.flag('changed-only'),
    jobs: values.count('jobs') ?? 1,
    shard: values.share('shard'),
    keepGoing: values.flag('keep-going'),
    timeoutMs: values.milliseconds('timeout'),
    encoding: values.encoding('encoding'),
    matchers: values.list('matchers'),
    patterns: values.lines('error-match', 'warning-match'),
    resultFiles: values.trimmedLines('result-files'),
    failOn: values.choice('fail-on', ['exit-code', 'error', 'warning', 'never']),
    filter: values.choice('filter', ['all', 'changed-files', 'changed-lines', 'new']),
    baseline: values.text('baseline'),
    ignorePaths: values.trimmedLines('ignore-paths'),
    ignoreRules: values.list('ignore-rules'),
    suggest: values.flag('suggest'),
    fix: values.flag('fix'),
    reportFile: values.text('report-file'),
    sarifFile: values.text('sarif-file'),
    codeQualityFile: values.text('code-quality-file'),
    patchFile: values.text('patch-file'),
    summaryFile: values.text('summary-file'),
  };
}

/** The files that the run is asked to write. */
export function outputFiles({ settings }: Options): string[] {
  return OUTPUT_FILES.flatMap((name) => new Values(settings).text(name) || []);
}

/** Whether a run is to be explained from the API, and not from a saved log. */
export const readsRun = ({ mode, logFile }: Options): boolean => mode === 'explain' && logFile === undefined;
