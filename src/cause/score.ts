// The rules that score a line as the cause of a failure. The trace shows them by name.
import { type Kind, matches, SUMMARIES } from '../classify/classify.js';
import type { FailedOutput } from './log.js';
import type { LogLine } from './log-line.js';
import { isLastWords, isTestHeading, messageOfTest } from './snippet.js';

interface ScoreRule {
  name: string;
  points: number;
  /** Whether the rule holds, or the share of its points that the line gets. */
  applies(line: LogLine, log: FailedOutput): boolean | number;
}

/** The points that one rule gave. */
export type Points = Pick<ScoreRule, 'name' | 'points'>;

const JUST_BELOW = 6;
/** After so many lines of ordinary work, half of the points for being near the end are left. */
const HALF_AWAY = 25;
/** A suite goes on after a failed test, so no more lines than this count against one. */
const FURTHEST_TEST = 10;
// * What went wrong:      Execution failed for task ':jar'.      rake aborted!      build error:
const ANNOUNCEMENT = /(?:What went wrong|\w error|error during \w+):$|^Execution failed for task|^\w+ aborted!$/;
// A trial compilation is meant to be able to fail:      conftest.c:9:10: fatal error: …
const PROBE = /\bconftest\.(?:c|cpp|o)\b|\bCMake(?:Tmp|Scratch)\b/;
const NEVER_A_CAUSE: Kind[] = [
  'blank',
  'frame',
  'source',
  'passed',
  'progress',
  'numbered',
  'boilerplate',
  ...SUMMARIES,
];

const ofKind = (kind: Kind, points: number): ScoreRule => ({ name: kind, points, applies: (line) => line.is(kind) });

const isFailedCheck = (line: LogLine, log: FailedOutput): boolean =>
  log.hasFailedTests && line.is('mismatch') && !matches(line.text, 'logged') && line.level !== 'warning';

const introducesSummary = (line: LogLine): boolean => line.text.endsWith(':') && Boolean(line.next?.is(...SUMMARIES));

const isFirstAtErrorLevel = (line: LogLine): boolean => line.level === 'error' && line.previous?.level !== 'error';

const isFinalDiff = (line: LogLine, log: FailedOutput): boolean =>
  line.classification.rule === 'finding.diff' && log.workAfter(line) <= JUST_BELOW;

/** Whether the line is a probe's, or it or a line just below says that the build goes on. */
function wasSurvived(line: LogLine, log: FailedOutput): boolean {
  // A compiler's message, or an indented quotation, may say anything.
  const below = line.below(JUST_BELOW).filter((next) => next.indent === 0 && log.workBetween(line, next) <= 3);
  const saysSo = (one: LogLine): boolean => matches(one.text, 'goesOn') && !one.is('diagnostic', 'finding');
  return PROBE.test(line.text) || [line, ...below].some(saysSo);
}

/** The first of these that applies gives a line its base score. A line with none is no candidate. */
const BASE_RULES: ScoreRule[] = [
  { name: 'fatalWarning', points: 72, applies: (line, log) => line === log.fatalWarning },
  { name: 'testWithMessage', points: 82, applies: (line) => isTestHeading(line) && Boolean(messageOfTest(line)) },
  { name: 'failedCheck', points: 70, applies: isFailedCheck },
  { name: 'neverACause', points: 0, applies: (line) => line.is(...NEVER_A_CAUSE) },
  { name: 'introducesSummary', points: 0, applies: introducesSummary },
  ofKind('fatal', 72),
  ofKind('diagnostic', 72),
  { name: 'announced', points: 60, applies: (line) => ANNOUNCEMENT.test(line.previous?.text ?? '') },
  { name: 'finalDiff', points: 60, applies: isFinalDiff },
  { name: 'countedTest', points: 64, applies: (line, log) => log.hasFailedTests && line.is('failedTest') },
  ofKind('failedTest', 54),
  ofKind('error', 50),
  ofKind('mismatch', 50),
  ofKind('finding', 46),
  { name: 'firstAtErrorLevel', points: 45, applies: isFirstAtErrorLevel },
  { name: 'countedWarning', points: 40, applies: (line, log) => line === log.countedWarning },
  { name: 'lastWordsOfTask', points: 40, applies: (line) => line.output.stream !== '' && isLastWords(line) },
  ofKind('trouble', 30),
  { name: 'lastWords', points: 20, applies: isLastWords },
];

const nearness = (work: number): number => HALF_AWAY / (HALF_AWAY + work);

/** Each of these that applies adds to the base score. */
const CONTEXT_RULES: ScoreRule[] = [
  { name: 'nearEnd', points: 24, applies: (line, log) => nearness(log.workAfter(line)) },
  { name: 'warningLevel', points: -40, applies: (line) => line.level === 'warning' },
  { name: 'logged', points: -12, applies: (line) => matches(line.text, 'logged') },
  { name: 'aboveSummary', points: 10, applies: (line) => line.below(JUST_BELOW).some((next) => next.is(...SUMMARIES)) },
  { name: 'inPassedTests', points: -15, applies: (line, log) => line.index < (log.testsPassed?.index ?? 0) },
  { name: 'survived', points: -60, applies: wasSurvived },
];

/** A failed test or a fatal warning fails the run whatever surrounds it, so it has this in place of the rules above. */
const FAILURE_NEAR_END: ScoreRule = {
  name: 'failureNearEnd',
  points: 24,
  applies: (line, log) => nearness(Math.min(log.workAfter(line), FURTHEST_TEST)),
};

export const sum = (all: Points[]): number => all.reduce((total, { points }) => total + points, 0);

export const baseScore = (line: LogLine, log: FailedOutput): Points =>
  BASE_RULES.find((rule) => rule.applies(line, log)) ?? { name: 'noRule', points: 0 };

export function contextScore(line: LogLine, log: FailedOutput): Points[] {
  const isFailure =
    isTestHeading(line) || isFailedCheck(line, log) || line === log.fatalWarning || line === log.countedWarning;
  return (isFailure ? [FAILURE_NEAR_END] : CONTEXT_RULES)
    .map(({ name, points, applies }) => ({ name, points: points * Number(applies(line, log)) }))
    .filter(({ points }) => points !== 0);
}

/** `62 = error 50, nearEnd 24, logged -12` */
export const describeScore = (all: Points[]): string =>
  `${Math.round(sum(all))} = ${all.map(({ name, points }) => `${name} ${Math.round(points)}`).join(', ')}`;
