import type { Results, Services } from '../build/context.js';
import { Environment } from '../build/environment.js';
import { failWith } from '../build/fail-with.js';
import { openLogFile, readOutput } from '../build/read-log-file.js';
import { testsOfBuild } from '../build/read-result-files.js';
import { runConfig } from '../build/run-config.js';
import type { Config } from '../config/command.js';
import { findConfig } from '../config/find.js';
import type { OpenDiagnoser } from '../diagnose/diagnoser.js';
import { type Advice, EXIT, Fault, messageOf } from '../fault.js';
import { isJobLog, whyNoLog } from '../joblog/formats.js';
import type { Options } from '../options/options.js';
import { tagsOf } from '../plan/select.js';
import { CANCELLED, PASSED, type Verdict } from '../process/verdict.js';
import { checkoutRoot } from '../repo/paths.js';
import type { Leg } from '../report/report.js';
import { tagList } from '../report/terminal.js';
import type { Merged } from './merge-reports.js';

/** A build that has ended. */
export interface Build extends Results {
  /** What its paths are relative to. */
  root: string;
  tags: string[];
  /** The tags of the commands that are not manual. */
  defaultTags?: string[];
  merged?: Merged;
  /** The failed jobs of a run that is explained. */
  legs?: Leg[];
  advice?: Advice;
}

async function diagnosisFor(options: Options, services: Services, config?: Config): Promise<OpenDiagnoser | undefined> {
  const { host, root, problems, journal, prepareDiagnosis } = services;
  const hasPatterns = config?.commands.some(({ patterns }) => patterns.length > 0);
  // A bad pattern or an unknown matcher is reported even if nobody wants the problems.
  if (!host.wantsProblems && !hasPatterns && options.matchers.length + options.patterns.length === 0) return undefined;
  const resultFiles = host.wantsProblems ? options.resultFiles : ['none'];
  const { start, repositoryPath } = host;
  return prepareDiagnosis({ ...options, resultFiles }, { root, start, problems, warn: journal.warn, repositoryPath });
}

async function listOrRun(config: Config, options: Options, services: Services): Promise<Results> {
  const { host, journal } = services;
  if (config.detected) host.log.tell(`upbuild: ${config.detected}`);
  const openDiagnoser = await diagnosisFor(options, services, config);
  if (options.mode === 'list') {
    for (const line of tagList(config.commands, journal.show)) host.log.say(line);
    return { commands: [], verdict: PASSED };
  }
  const environment = new Environment(options, journal.warn);
  const context = { ...services, config, options, environment, openDiagnoser };
  const results = await runConfig(context, { outer: [], firstRow: 0 });
  return { ...results, tests: await testsOfBuild(results, context) };
}

/** The results of a build that something thrown has ended. */
function refusedBuild(thrown: unknown, services: Services): Build {
  const advice = thrown instanceof Fault ? thrown.advice : undefined;
  return { root: services.root, tags: [], commands: [], verdict: failWith(thrown, services), advice };
}

async function readSavedLog(file: string, options: Options, services: Services): Promise<Build> {
  const setting = { ...services, options };
  const name = file === '-' ? 'the standard input' : file;
  const { head, bytes } = await openLogFile(file, setting);
  // A linter that finds nothing leaves an empty log.
  const fault = /\S/.test(head) && whyNoLog(head);
  if (fault) throw new Fault(`${name} ${fault}`);
  if (options.mode === 'explain' || isJobLog(head))
    return (await import('./explain-run.js')).explainLog(bytes, name, setting);
  return {
    root: services.root,
    tags: [],
    ...(await readOutput(bytes, setting, await diagnosisFor(options, services))),
  };
}

async function runOrTakeOver(options: Options, services: Services): Promise<Build> {
  const { host, journal } = services;
  const untagged = { root: services.root, tags: [] };
  if (options.mode === 'merge')
    return { ...untagged, ...(await import('./merge-reports.js')).mergeReports(options, services) };
  if (options.logFile !== undefined) return readSavedLog(options.logFile, options, services);
  if (options.mode === 'explain') return (await import('./explain-run.js')).explainRun({ ...services, options });

  const { start, workspace: ceiling, home, log } = host;
  const config = await findConfig(options, { start, ceiling, home, detect: true, warn: journal.warn, say: log.say });
  const rooted = { ...services, root: ceiling ?? checkoutRoot(start) ?? config.folder };
  const results = await listOrRun(config, options, rooted).catch((thrown) => refusedBuild(thrown, rooted));
  const ran = results.commands.filter(({ status }) => status !== 'skipped');
  const ranCi = ran.some(({ tags }) => tags.includes('ci'));
  const isGreenDefault =
    ran.length > 0 && ran.every(({ status, tags }) => status === 'passed' && tags.every((tag) => tag === 'default'));
  const automatic = new Set(tagsOf(config.commands.filter(({ manual }) => !manual)));
  return {
    advice: isGreenDefault ? config.advice?.default : ranCi ? config.advice?.ci : undefined,
    ...results,
    root: rooted.root,
    tags: tagsOf(config.commands),
    defaultTags: tagsOf(config.commands).filter((tag) => automatic.has(tag)),
  };
}

/** A gate on problems cannot pass while results that may hold some are unread. */
function unlessUnread(verdict: Verdict, { failOn }: Options, { host, journal }: Services): Verdict {
  const unread = journal.warnings.find((warning) => warning.unread);
  if (!unread || (verdict.status !== 'passed' && !verdict.isPast) || (failOn !== 'error' && failOn !== 'warning'))
    return verdict;
  const reason = `fail-on is ${failOn}, and not all results could be read (${unread.message})`;
  host.log.tell(`upbuild: ${reason}`);
  return { status: 'failed', exitCode: EXIT.failed, reason };
}

/** An abort overrules the commands' verdict. */
function unlessAborted(verdict: Verdict, services: Services): Verdict {
  const { aborted, reason } = services.host.signal;
  if (!aborted) return verdict;
  if (typeof reason === 'string') return { ...CANCELLED, reason: verdict.reason };
  const message = `uncaught error in a config script or in upbuild: ${messageOf(reason)}`;
  return failWith(new Fault(message, undefined, EXIT.failed), services);
}

/**
 * Runs the build, or takes over one that has run elsewhere: from its log, or from its reports. It never throws for the
 * user's faults; `refused` is one that the options already had.
 */
export async function obtainBuild(options: Options, services: Services, refused?: unknown): Promise<Build> {
  const build = refused
    ? refusedBuild(refused, services)
    : await runOrTakeOver(options, services).catch((thrown) => refusedBuild(thrown, services));
  return { ...build, verdict: unlessAborted(unlessUnread(build.verdict, options, services), services) };
}
