import type { Note, Problem } from '../problem/problem.js';

const MOST_COMPARED = 200;
const MOST_WORDS = 30;

const wordsOf = (text: string): string[] => text.slice(0, 2000).match(/[\p{L}\p{N}_]+/gu) ?? [];
const titleWords = ({ message }: Problem): string[] => wordsOf(message.split('\n', 1)[0] ?? '').slice(0, MOST_WORDS);
const placeOf = ({ file, line }: Problem | Note): string => `${line} ${file}`;

/** Tools word one message in two ways for the log and for the file, so most of its words are enough. */
function says(problem: Problem, words: string[]): boolean {
  const said = new Set(wordsOf(problem.message));
  return words.filter((word) => said.has(word)).length >= words.length * 0.75;
}

/** Whether the place in the log is on the test's stack, as far as both are known. */
function placesAgree(logged: Problem, read: Problem): boolean {
  if (logged.file === null || read.file === null) return true;
  return [read, ...read.notes].some(({ file, line }) => file === logged.file && (line === logged.line || !logged.line));
}

/** The problems in a command's log, to find among them those that a result file has too. Each is found once. */
export class Twins {
  private readonly byPlace = new Map<string, Set<Problem>>();
  private readonly byWord = new Map<string, Set<Problem>>();

  constructor(logged: Problem[]) {
    for (const problem of logged) for (const group of this.groupsOf(problem)) group.add(problem);
  }

  /** `testName` is for a failed test, which the log may have put on another of its frames, or nowhere. */
  take(read: Problem, testName?: string): Problem[] {
    if (this.byPlace.size === 0) return [];
    const named = testName === undefined ? [] : this.ofTest(read, wordsOf(testName).slice(0, MOST_WORDS / 2));
    const twins = named.length > 0 ? named : this.atPlaceOf(read);
    for (const twin of twins) for (const group of this.groupsOf(twin)) group.delete(twin);
    return twins;
  }

  private ofTest(read: Problem, name: string[]): Problem[] {
    const [rarest, ...others] = name
      .map((word) => this.byWord.get(word) ?? new Set<Problem>())
      .sort((a, b) => a.size - b.size);
    const fitting = some(rarest).filter(
      (logged) =>
        logged.severity === 'error' && others.every((group) => group.has(logged)) && placesAgree(logged, read),
    );
    // The words of `adds` are also those of `adds twice`, and two classes may have a test of that name.
    const known = new Set(wordsOf(read.message));
    const strangeness = fitting.map((logged) => titleWords(logged).filter((word) => !known.has(word)).length);
    const least = Math.min(...strangeness);
    return fitting.filter(
      (logged, at) => strangeness[at] === least || (read.file && placeOf(logged) === placeOf(read) && least > 0),
    );
  }

  private atPlaceOf(read: Problem): Problem[] {
    const isSame = (logged: Problem): boolean =>
      (logged.code !== null && logged.code === read.code) ||
      says(read, titleWords(logged)) ||
      says(logged, wordsOf(read.message));
    const fitting = some(this.byPlace.get(placeOf(read))).filter(isSame);
    const twin = fitting.find(({ column }) => column === read.column) ?? fitting[0];
    return twin ? [twin] : [];
  }

  private groupsOf(problem: Problem): Set<Problem>[] {
    const groupIn = (index: Map<string, Set<Problem>>, key: string): Set<Problem> => {
      const group = index.get(key) ?? new Set();
      index.set(key, group);
      return group;
    };
    const words = problem.severity === 'error' ? titleWords(problem) : [];
    return [groupIn(this.byPlace, placeOf(problem)), ...words.map((word) => groupIn(this.byWord, word))];
  }
}

function some(group: Set<Problem> = new Set()): Problem[] {
  const first: Problem[] = [];
  for (const problem of group) if (first.push(problem) === MOST_COMPARED) break;
  return first;
}

/** Whether the log's telling can stand for the file's. Gradle's log, for one, leaves out the message and most frames. */
export function tellsAsMuch(logged: Problem, read: Problem): boolean {
  if (logged.matcher === 'any' || read.code === 'flaky' || (read.fix && !logged.fix)) return false;
  if (read.file === null) return logged.file !== null || logged.message.length >= read.message.length;
  const [first = '', second = first] = read.message.split('\n', 2);
  return placeOf(logged) === placeOf(read) && says(logged, wordsOf(second));
}
