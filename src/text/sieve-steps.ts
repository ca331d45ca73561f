// A pattern as a chain of steps, of one character each. The chain is looser than the pattern, and never stricter.
import { alternativesOf, insideOf, isAssertion, isGroup, type Term, termAt } from './regexp-terms.js';

const MOST_COUNTED = 8;
const LITERAL = /^(?:[^.]|\\\W)$/;
const MAY_GO_BEYOND_ASCII = /[^ -~]|\\[sux]/;

/** Stands for every character beyond ASCII. */
export const NOT_ASCII = '\x80';

export interface Step {
  /** The number of the pattern. */
  pattern: number;
  /** Absent where the chain ends. */
  admits?: (char: string) => boolean;
  next: Steps;
}

/** The steps that may come next. They are worked out when a text first gets this far, which few do. */
type Steps = () => Step[];

function lazily(make: Steps): Steps {
  let steps: Step[] | undefined;
  return () => {
    steps ??= make();
    return steps;
  };
}

const tests = new Map<string, (char: string) => boolean>();

function testOf(atom: string): (char: string) => boolean {
  let test = tests.get(atom);
  if (!test) {
    const literal = atom.at(-1);
    const pattern = LITERAL.test(atom) ? undefined : new RegExp(atom);
    const admitsOthers = MAY_GO_BEYOND_ASCII.test(atom);
    test = (char) => (admitsOthers && char === NOT_ASCII) || (pattern ? pattern.test(char) : char === literal);
    tests.set(atom, test);
  }
  return test;
}

/** The first steps of a pattern that has no flags and no back-references. */
export function firstSteps(source: string, pattern: number): Step[] {
  const ending = [{ pattern, next: () => [] }];
  const end: Steps = () => ending;

  const ofChoice = (choice: string, after: Steps): Step[] =>
    alternativesOf(choice).flatMap((alternative) => ofRest(alternative, 0, after));

  const ofRest = (alternative: string, start: number, after: Steps): Step[] => {
    if (start === alternative.length) return after();
    const term = termAt(alternative, start);
    const rest = lazily(() => ofRest(alternative, start + term.source.length, after));
    if (isAssertion(term.atom)) return rest();
    // A group that repeats is followed once.
    const first = isGroup(term.atom)
      ? ofChoice(insideOf(term.atom), term.most > 1 ? end : rest)
      : ofCharacters(term, rest);
    return term.least === 0 ? [...first, ...rest()] : first;
  };

  const ofCharacters = ({ atom, least, most }: Term, after: Steps): Step[] => {
    const admits = testOf(atom);
    // Free text would be followed to the end of every line.
    if (most > 1 && admits('a') && admits(' ') && admits('/')) return ending;
    const counted = Math.min(most, MOST_COUNTED);
    let first: Step = { pattern, admits, next: after };
    if (most > counted) {
      const again = first;
      again.next = lazily(() => [again, ...after()]);
    }
    // A high limit is taken for none, so there is no point in counting past the least.
    for (let count = (most > counted ? Math.min(least, counted) : counted) - 1; count > 0; count--) {
      const further = first;
      first = { pattern, admits, next: lazily(() => (count < least ? [further] : [further, ...after()])) };
    }
    return [first];
  };

  return ofChoice(source, end);
}
