// Compares the errors that matchers found with the best-scored lines of the output.
import { posix } from 'node:path';
import { MOST_READ, onlyRepeatsFailure } from '../classify/classify.js';
import type { Problem } from '../problem/problem.js';
import { cut } from '../text/cut.js';
import { trace } from '../trace.js';
import type { FailedOutput } from './log.js';
import { baseScore, contextScore, describeScore, type Points, sum } from './score.js';
import { printedText, type Snippet } from './snippet.js';

/** The matchers that read what a build script throws. */
const OF_SCRIPTS = /^(?:node|python|ruby|php|perl|jvm-trace|dotnet-trace|make|cmake|msvc)$/;
// subprocess.CalledProcessError: …      Failed to execute goal org.example:run:1.0 on project shop: …
const THROWN = /^(?:[\w.:$\\]*(?:Error|Exception): |Failed to execute goal )/;
/** gotestsum reports a package that does not build as a failure of this test. */
const STAND_IN_TEST = /^TestMain\n/;
/** Below this base score, a line has mere words of trouble, which beat no error. */
const LEAST_TO_BEAT_AN_ERROR = 46;
const MOST_COMPARED = 20;
const SHORTEST_KEY = 12;
const LONGEST_KEY = 60;

/** Whether an error is a task runner's own, about a command that it ran. A failed test opens with its name, and is not. */
export function isWrappersError({ file, matcher, message }: Problem): boolean {
  if (file === null) return onlyRepeatsFailure(message.replace(STAND_IN_TEST, ''));
  if (!OF_SCRIPTS.test(matcher) || !onlyRepeatsFailure(message)) return false;
  return THROWN.test(message) || onlyRepeatsFailure(message.split(': ', 1)[0] ?? '');
}

const toKeys = (texts: string[]): string[] =>
  texts.map((text) => text.trim().slice(0, LONGEST_KEY)).filter((key) => key.length >= SHORTEST_KEY);

/** Texts that an error is known by in the output. A matcher may have put its message together from several lines. */
function keysOf({ file, rawFile, line, message }: Problem): string[] {
  const name = posix.basename(file ?? rawFile ?? '');
  const places = name && line ? [`${name}:${line}`, `${name}(${line}`] : [];
  const [first = ''] = message.split('\n', 1);
  return [...places, ...toKeys([first, first.slice(first.indexOf(': ') + 2)])];
}

export const mentionsError = (text: string, error: Problem): boolean => keysOf(error).some((key) => text.includes(key));

/** A test runner's recap has what a failed test said, and may lack its name and its exception's. */
export function recaps(text: string, error: Problem): boolean {
  const said = error.message.split('\n', 2).map((line) => line.split(/(?:Error|Exception): /).at(-1) ?? '');
  return mentionsError(text, error) || toKeys(said).some((key) => text.includes(key));
}

/** The least base score of an error, whatever the words of its line. */
function baseScoreOfError({ file, matcher, message, code }: Problem): Points {
  // With no code, it is a shell's own complaint, after which a script may well go on.
  if (matcher === 'any' || (matcher === 'shellcheck' && !code)) return { name: 'guessedError', points: 52 };
  // Scripts and tests often survive an exception. One that a test runner reports opens with the test's name.
  if (OF_SCRIPTS.test(matcher) && THROWN.test(message)) return { name: 'thrownError', points: 70 };
  return file === null ? { name: 'unplacedError', points: 70 } : { name: 'placedError', points: 104 };
}

/** Whether an error explains the failure at least as well as the best snippet, and by which rule. */
function compare(error: Problem, best: Snippet & { score: number }, log: FailedOutput): [stands: boolean, why: string] {
  if (mentionsError(printedText(error.matcher === 'any' ? best.gist : best.shown), error))
    return [true, 'choice 1 shows it'];
  // A framework that runs inside one test, as Ginkgo does in Go, tells of the failure in its own words.
  const silentTest = /^(\S+) failed$/.exec(error.message)?.[1];
  if (silentTest && best.gist[0]?.is('failedTest'))
    return [printedText(best.gist).includes(silentTest), 'it says only that a test failed'];
  const keys = keysOf(error);
  const line = log.lines.findLast(({ output }) => keys.some((key) => output.text.includes(key)));
  if (!line) return [true, 'it is not from the output'];
  if (line.level === 'warning') return [false, 'the build tool gave it the level of a warning'];
  if (best.gist.every((one) => baseScore(one, log).points < LEAST_TO_BEAT_AN_ERROR))
    return [true, 'choice 1 is below LEAST_TO_BEAT_AN_ERROR'];
  const [ofError, ofLine] = [baseScoreOfError(error), baseScore(line, log)];
  const points = [ofError.points >= ofLine.points ? ofError : ofLine, ...contextScore(line, log)];
  return [sum(points) >= best.score, `${line} scores ${describeScore(points)}`];
}

/** The errors before the first that stands. Of a long list, the last is compared for all that are not. */
function beforeFirst(errors: Problem[], stands: (error: Problem) => boolean): Problem[] {
  const first = errors.slice(0, MOST_COMPARED).findIndex(stands);
  if (first >= 0) return errors.slice(0, first);
  return errors.slice(MOST_COMPARED).slice(-1).some(stands) ? errors.slice(0, MOST_COMPARED) : errors;
}

/** The errors that explain a failure less well than the best snippet does. */
export function incidentalErrors(errors: Problem[], best: Snippet & { score: number }, log: FailedOutput): Problem[] {
  const stands = (error: Problem): boolean => {
    const [stands, why] = compare(error, best, log);
    const said = cut(error.message.split('\n', 1)[0] ?? '', MOST_READ);
    const verdict = stands ? 'stands' : 'loses to choice 1';
    trace('cause', () => `an error of ${error.matcher} ${verdict}, as ${why}: ${said}`);
    return stands;
  };
  const guessed = errors.filter(({ matcher }) => matcher === 'any');
  const known = errors.filter(({ matcher }) => matcher !== 'any');
  return [...beforeFirst(known, stands), ...beforeFirst(guessed, stands)];
}
