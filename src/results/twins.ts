import { lineKey, type Problem } from '../problem/problem.js';

const MOST_COMPARED = 200;
const MOST_WORDS = 30;

type Index = Map<string, Set<Problem>>;

const wordsOf = (text: string): string[] => text.slice(0, 2000).match(/[\p{L}\p{N}_]+/gu) ?? [];
const titleOf = ({ message }: Problem): string[] => wordsOf(message.split('\n', 1)[0] ?? '').slice(0, MOST_WORDS);

function unsaid(words: string[], { message }: Problem): number {
  const said = new Set(wordsOf(message));
  return words.filter((word) => !said.has(word)).length;
}

/** Tools word one message in two ways for the log and for the file, so most of its words are enough. */
const says = (problem: Problem, words: string[]): boolean => unsaid(words, problem) <= words.length / 4;

function groupIn(index: Index, key: string): Set<Problem> {
  const group = index.get(key) ?? new Set();
  index.set(key, group);
  return group;
}

function firstOf(group: Iterable<Problem> = []): Problem[] {
  const first: Problem[] = [];
  for (const problem of group) if (first.push(problem) === MOST_COMPARED) break;
  return first;
}

/** For an error that has a test's name in it. That is too little where the name is a common word. */
function isAboutTest(logged: Problem, read: Problem): boolean {
  if (logged.file === null || read.file === null) return unsaid(titleOf(logged), read) <= titleOf(logged).length / 2;
  return [read, ...read.notes].some(({ file, line }) => file === logged.file && (line === logged.line || !logged.line));
}

/** Whether the log's telling can stand for the file's. Gradle's log, for one, leaves out the message and most frames. */
function tellsAsMuch(logged: Problem, read: Problem): boolean {
  const isMilder = read.severity === 'error' && logged.severity !== 'error';
  if (isMilder || logged.matcher === 'any' || read.code === 'flaky' || (read.fix && !logged.fix)) return false;
  if (read.file === null) return logged.file !== null || logged.message.length >= read.message.length;
  const [first = '', second = first] = read.message.split('\n', 2);
  return lineKey(logged) === lineKey(read) && says(logged, wordsOf(second));
}

/** The problems in a command's log, to find among them those that a result file has too. Each is found once. */
export class Twins {
  /** Those for which a file had a better one. */
  readonly superseded = new Set<Problem>();
  private readonly byPlace: Index = new Map();
  private readonly errorsByWord: Index = new Map();

  constructor(logged: Problem[]) {
    for (const problem of logged) for (const group of this.groupsOf(problem)) group.add(problem);
  }

  /** Whether a file's problem is to be reported. The log may have put a test on another of its frames, or nowhere. */
  admits(read: Problem, testName?: string): boolean {
    if (this.byPlace.size === 0) return true;
    const named = testName === undefined ? [] : this.ofTest(read, wordsOf(testName).slice(0, MOST_WORDS / 2));
    const twins = named.length > 0 ? named : this.atPlaceOf(read);
    for (const twin of twins) for (const group of this.groupsOf(twin)) group.delete(twin);
    const lacksName = testName !== undefined && named.length === 0;
    if (!lacksName && twins.some((twin) => tellsAsMuch(twin, read))) return false;
    for (const twin of twins) this.superseded.add(twin);
    return true;
  }

  private ofTest(read: Problem, name: string[]): Problem[] {
    const groups = name.map((word) => this.errorsByWord.get(word) ?? new Set<Problem>());
    const [rarest] = groups.toSorted((a, b) => a.size - b.size);
    const fitting = firstOf(rarest).filter(
      (logged) => groups.every((group) => group.has(logged)) && isAboutTest(logged, read),
    );
    // The words of `adds` are also those of `adds twice`, and two classes may have a test of that name.
    const strangeWords = fitting.map((logged) => unsaid(titleOf(logged), read));
    const fewest = Math.min(...strangeWords);
    return fitting.filter((_, at) => strangeWords[at] === fewest);
  }

  private atPlaceOf(read: Problem): Problem[] {
    const isSame = (logged: Problem): boolean =>
      (logged.code !== null && logged.code === read.code) ||
      says(read, titleOf(logged)) ||
      says(logged, wordsOf(read.message));
    const fitting = firstOf(this.byPlace.get(lineKey(read))).filter(isSame);
    const twin = fitting.find(({ column }) => column === read.column) ?? fitting[0];
    return twin ? [twin] : [];
  }

  private groupsOf(problem: Problem): Set<Problem>[] {
    const words = problem.severity === 'error' ? titleOf(problem) : [];
    return [groupIn(this.byPlace, lineKey(problem)), ...words.map((word) => groupIn(this.errorsByWord, word))];
  }
}
