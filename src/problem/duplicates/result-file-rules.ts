// A tool that writes a result file usually prints the same problems in its log, in other words.
import type { Entry } from '../entry.js';
import { lineKey, type Problem } from '../problem.js';
import type { Rule } from './rule.js';

const MOST_WORDS = 30;

const wordsOf = (text: string): string[] => text.slice(0, 2000).match(/[\p{L}\p{N}_]+/gu) ?? [];
const titleOf = ({ message }: Problem): string[] => wordsOf(message.split('\n', 1)[0] ?? '').slice(0, MOST_WORDS);

function countMissing(words: string[], { message }: Problem): number {
  const present = new Set(wordsOf(message));
  return words.filter((word) => !present.has(word)).length;
}

const hasMostOf = (problem: Problem, words: string[]): boolean => countMissing(words, problem) <= words.length / 4;

const isFromLog = ({ source, isPaired }: Entry): boolean =>
  source !== undefined && source !== 'result-file' && source !== 'diff' && !isPaired;
const isFromFile = ({ source, isPaired }: Entry): boolean => source === 'result-file' && !isPaired;
const inCommand = ({ problem }: Entry, keys: string[]): string[] => keys.map((key) => `${problem.command} ${key}`);

/** Whether a logged error with the test's name in it is that test's. The name may also be a common word. */
function isAboutTest(logged: Problem, read: Problem): boolean {
  const title = titleOf(logged);
  if (logged.file === null || read.file === null) return countMissing(title, read) <= title.length / 2;
  // A plugin's `::error` is on the failed assertion, and a flaky test's notice on its first line.
  if (read.code === 'flaky' && read.file === logged.file) return true;
  return [read, ...read.notes].some(({ file, line }) => file === logged.file && (line === logged.line || !logged.line));
}

/** Whether the log's problem says as much as the result file's. Gradle's log lacks the message and most frames. */
function tellsAsMuch(logged: Problem, read: Problem): boolean {
  const isMilder = read.severity === 'error' && logged.severity !== 'error';
  if (isMilder || logged.matcher === 'any' || read.code === 'flaky' || (read.fix && !logged.fix)) return false;
  if (read.file === null) return logged.file !== null || logged.message.length >= read.message.length;
  const [first = '', second = first] = read.message.split('\n', 2);
  return lineKey(logged) === lineKey(read) && hasMostOf(logged, wordsOf(second));
}

const paired = (entries: Entry[]): Entry[] => entries.map((entry) => ({ ...entry, isPaired: true }));

/** Keeps the problem that says more. The log's gains the fields that only a result file has. */
function fuller(read: Entry, logged: Entry[]): Entry[] {
  if (!logged.some(({ problem }) => tellsAsMuch(problem, read.problem))) return paired([read]);
  return paired(logged.map((entry) => ({ ...entry, problem: { ...read.problem, ...entry.problem } })));
}

/** The log names the test. It may have put it on another of its frames, or nowhere. */
const SAME_TEST: Rule = {
  name: 'same test in the log',
  needs: 'result-file',
  mostCompared: 200,
  keysOf: (entry) =>
    isFromLog(entry) && entry.problem.severity === 'error' ? inCommand(entry, titleOf(entry.problem)) : [],
  keysWantedBy: (entry) =>
    isFromFile(entry) ? inCommand(entry, wordsOf(entry.testName ?? '').slice(0, MOST_WORDS / 2)) : [],
  originalsOf({ problem: read }, earlier) {
    const fitting = earlier.filter(({ problem }) => isAboutTest(problem, read));
    // The words of `adds` are also those of `adds twice`, and two classes may have a test of that name.
    const extraWords = fitting.map(({ problem }) => countMissing(titleOf(problem), read));
    const fewest = Math.min(...extraWords);
    return fitting.filter((_, at) => extraWords[at] === fewest);
  },
  join: fuller,
};

const SAME_PLACE: Rule = {
  name: 'same place in the log',
  needs: 'result-file',
  mostCompared: 200,
  keysOf: (entry) => (isFromLog(entry) ? inCommand(entry, [lineKey(entry.problem)]) : []),
  keysWantedBy: (entry) => (isFromFile(entry) ? inCommand(entry, [lineKey(entry.problem)]) : []),
  originalsOf({ problem: read }, earlier) {
    const fitting = earlier.filter(
      ({ problem: logged }) =>
        (logged.code !== null && logged.code === read.code) ||
        hasMostOf(read, titleOf(logged)) ||
        hasMostOf(logged, wordsOf(read.message)),
    );
    const inColumn = fitting.filter(({ problem }) => problem.column === read.column);
    return [...inColumn, ...fitting].slice(0, 1);
  },
  // Had the log named the test, the rule above would have joined them.
  join: (read, logged) => (read.testName === undefined ? fuller(read, logged) : paired([read])),
};

export const RESULT_FILE_RULES = [SAME_TEST, SAME_PLACE];
