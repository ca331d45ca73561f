import { SUMMARIES, speaksOfTrouble } from '../classify/classify.js';
import type { Line } from '../output/line.js';
import type { Problem } from '../problem/problem.js';
import type { Suspect } from '../process/command-result.js';
import { cut, detached } from '../text/cut.js';
import { isTracing, trace } from '../trace.js';
import { incidentalErrors, isWrappersError, recaps } from './errors.js';
import { FailedOutput } from './log.js';
import { type LogLine, toLogLines } from './log-line.js';
import { baseScore, contextScore, describeScore, type Points, sum } from './score.js';
import {
  closingSnippet,
  isRoutine,
  isTestHeading,
  isVague,
  printedText,
  type Snippet,
  snippetAt,
  unwrapped,
} from './snippet.js';

const MOST_SUSPECTS = 3;
const MOST_SNIPPETS = 5;
const MOST_TRACED = 40;
const LAST_TRACED = 3;
const LONGEST_GIST = 300;
const LEAST_SCORE = {
  toMention: 34,
  /** Below this score, the command's last lines are the better guess. */
  toLead: 49,
  besideAnError: 70,
};
/** Errors with no more than this many lines of ordinary work between them are one series. */
const SERIES_GAP = { errors: 12, tests: 60 };
const REACH_OF_A_REASON = 60;
/** The first of a series is the cause of the rest, unless its scores are lower by more than this. */
const SERIES_SLACK = { base: 4, score: 35 };
/** A second guess is of more use if it is of another kind. */
const SAME_KIND = -20;

interface Candidate {
  line: LogLine;
  base: number;
  score: number;
  points: Points[];
}

export interface Suspects {
  /** The likeliest first. None repeats an error that explains the failure. */
  suspects: Suspect[];
  /** The errors that the build survived, or that score less than the first suspect. */
  incidental: Problem[];
}

function scored(line: LogLine, log: FailedOutput): Candidate {
  const base = baseScore(line, log);
  const points = base.points > 0 ? [base, ...contextScore(line, log)] : [base];
  return { line, base: base.points, score: sum(points), points };
}

/** Of two with the same score, the later. */
const bestOf = (candidates: Candidate[]): Candidate | undefined =>
  candidates.reduce<Candidate | undefined>((best, one) => (best && best.score > one.score ? best : one), undefined);

/** Lists the best candidates, and of the other lines those that speak of a failure or end the output. */
function traceScores(all: Candidate[], log: FailedOutput): void {
  trace('cause', () => `${all.length} of ${log.lines.length} lines were scored; see cause/score.ts and classify/`);
  const best = all.filter(({ base }) => base > 0).sort((a, b) => b.score - a.score);
  const isOfNote = (line: LogLine): boolean =>
    line.is(...SUMMARIES) || speaksOfTrouble(line.text) || line.index >= log.lines.length - LAST_TRACED;
  const refused = all.filter(({ base, line }) => base === 0 && isOfNote(line));
  for (const { line, points } of [...best.slice(0, MOST_TRACED), ...refused.slice(-MOST_TRACED)]) {
    trace('cause', () => `${line} scores ${describeScore(points)} [${line.classification.rule}]: ${line.text}`);
  }
}

/** A line that only says what failed gives way to the best line that may say why: above it, or indented below it. */
function reasonFor(best: Candidate, candidates: Candidate[], log: FailedOutput): Candidate {
  if (!isVague(best.line) || best.points[0]?.name === 'announced') return best;
  const isNear = (line: LogLine): boolean =>
    (line.index < best.line.index || line.indent > best.line.indent) &&
    Math.abs(log.workBetween(line, best.line)) <= REACH_OF_A_REASON;
  const reasons = candidates.filter(
    ({ line, score }) => score >= LEAST_SCORE.toMention && isNear(line) && !isVague(line),
  );
  const highest = Math.max(...reasons.map(({ base }) => base));
  return bestOf(reasons.filter(({ base }) => base === highest)) ?? best;
}

function firstOfSeries(best: Candidate, candidates: Candidate[], log: FailedOutput): LogLine {
  const gap = isTestHeading(best.line) ? SERIES_GAP.tests : SERIES_GAP.errors;
  let first = best.line;
  for (const { line, base, score } of candidates.filter(({ line }) => line.index < best.line.index).reverse()) {
    // Failed tests that are headed alike come from one run, however many tests passed between them.
    const isSameRun = best.line.is('failedTest') && line.classification.rule === best.line.classification.rule;
    if (!isSameRun && log.workBetween(line, first) > gap) continue;
    if (isVague(line) && !isVague(best.line)) continue;
    if (base >= best.base - SERIES_SLACK.base && score > best.score - SERIES_SLACK.score) first = line;
  }
  return first;
}

function bestSnippets(log: FailedOutput): (Snippet & { score: number })[] {
  const snippets = [];
  const all = log.read.map((line) => scored(line, log));
  if (isTracing()) traceScores(all, log);
  let candidates = all.filter(({ base }) => base > 0);
  while (candidates.length > 0 && snippets.length < MOST_SNIPPETS) {
    const best = bestOf(candidates);
    if (!best || best.score < LEAST_SCORE.toMention) break;
    const reason = reasonFor(best, candidates, log);
    const first = firstOfSeries(reason, candidates, log);
    const snippet = first.index > best.line.index ? snippetAt(best.line, first) : snippetAt(first, best.line);
    snippets.push({ ...snippet, score: best.score });
    const vague = reason === best ? '' : `; it gives no reason, so reasonFor takes ${reason.line}`;
    const series = first === reason.line ? '' : `; firstOfSeries moves it up to ${first}`;
    const choice = `choice ${snippets.length} is ${best.line}, with ${Math.round(best.score)}${vague}${series}`;
    trace('cause', () => `${choice}: ${first.text}`);
    const shown = new Set(snippet.shown.map(({ text }) => text));
    candidates = candidates
      .filter(({ line }) => !shown.has(line.text))
      .map((one) => (one.line.is(best.line.classification.kind) ? { ...one, score: one.score + SAME_KIND } : one));
  }
  return snippets;
}

/** Beside an error that has been found, a line must tell of a failure in its own words, and not only by its position. */
const standsBesideAnError = ({ gist, score }: Snippet & { score: number }): boolean =>
  score >= LEAST_SCORE.besideAnError && !gist[0]?.is('plain', 'trouble', 'warning');

function toSuspect({ shown, gist }: Snippet): Suspect {
  const parts = gist.map(unwrapped);
  const line = parts.join(parts[0]?.endsWith(':') ? ' ' : ': ');
  return { line: detached(cut(line, LONGEST_GIST)), text: detached(printedText(shown)) };
}

/** Looks through the output of a failed command. `problems` are those that were found in it, in order. */
export function findSuspects(output: readonly Line[], problems: readonly Problem[]): Suspects {
  if (output.length === 0) return { suspects: [], incidental: [] };
  const log = new FailedOutput(toLogLines(output));
  const snippets = bestSnippets(log);
  const errors = problems.filter((problem) => problem.severity === 'error' && !isWrappersError(problem));
  const likeliest = snippets.find(({ score }) => score >= LEAST_SCORE.toLead);
  const incidental = likeliest ? incidentalErrors(errors, likeliest, log) : [];
  const explaining = errors.filter((error) => !incidental.includes(error));
  const closing = likeliest || errors.length > 0 ? undefined : closingSnippet(log.last);
  const leads = closing && !(snippets.length > 0 && isRoutine(closing));
  const outcome = leads ? 'so the last lines lead' : 'but isRoutine rejects the last lines';
  if (closing) trace('cause', () => `no line reaches ${LEAST_SCORE.toLead} (LEAST_SCORE.toLead), ${outcome}`);
  const isExplained = explaining.some(({ matcher }) => matcher !== 'any');
  const mentioned = isExplained ? snippets.filter(standsBesideAnError) : snippets;
  const suspects = (leads ? [closing, ...mentioned.filter(({ gist }) => gist[0] !== closing.gist[0])] : mentioned)
    .map(toSuspect)
    .filter(({ text }) => !explaining.some((error) => recaps(text, error)));
  return { suspects: suspects.slice(0, MOST_SUSPECTS), incidental };
}
