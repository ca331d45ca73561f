import { codeAt } from './hops.js';
import { mirrored } from './regexp-terms.js';
import { firstSteps, NOT_ASCII, type Step } from './sieve-steps.js';

const HIGHEST = NOT_ASCII.charCodeAt(0);
const LF = 0x0a;
/** These bound the time and the memory that odd text can take. */
const MOST_READ = 64;
const MOST_STATES = 5000;

/** Where all the patterns stand after some characters. */
class State {
  /** The patterns that have not failed, in order. */
  readonly possible: readonly number[];
  /** No further character can rule one of them out. */
  readonly isFinal: boolean;
  readonly after = new Array<State | undefined>(HIGHEST + 1).fill(undefined);

  constructor(readonly steps: Step[]) {
    this.possible = [...new Set(steps.map(({ pattern }) => pattern))].sort((a, b) => a - b);
    this.isFinal = steps.every(({ admits }) => !admits);
  }
}

/**
 * Tells from the first few characters at some place which of many patterns may match there. That is quicker
 * than joined regular expressions, and less to compile. It is a finite automaton, built as text needs it.
 */
export class Sieve {
  private readonly first: Step[];
  private readonly numbers = new Map<Step, number>();
  private readonly states = new Map<string, State>();
  private start: State;

  /** The place of a pattern in the list is its number. A `direction` of -1 is for patterns that end at the place. */
  constructor(
    sources: readonly (string | undefined)[],
    private readonly direction: 1 | -1 = 1,
  ) {
    this.first = sources.flatMap((source, pattern) =>
      source === undefined ? [] : firstSteps(direction < 0 ? mirrored(source) : source, pattern),
    );
    this.start = this.stateOf(this.first);
  }

  /** The numbers of all the patterns that match at `at`, and perhaps of a few others, in order. */
  candidatesAt(text: string, at: number): readonly number[] {
    const { direction } = this;
    const { length } = text;
    let state = this.start;
    let index = direction < 0 ? at - 1 : at;
    for (let read = 0; !state.isFinal && read < MOST_READ; read++, index += direction) {
      const code = index >= 0 && index < length ? Math.min(codeAt(text, index), HIGHEST) : LF;
      state = state.after[code] ?? this.move(state, code);
    }
    return state.possible;
  }

  private move(from: State, code: number): State {
    if (this.states.size > MOST_STATES) {
      this.states.clear();
      this.start = this.stateOf(this.first);
    }
    const char = String.fromCharCode(code);
    const steps: Step[] = [];
    for (const step of from.steps) {
      if (!step.admits) steps.push(step);
      else if (step.admits(char)) steps.push(...step.next());
    }
    const to = this.stateOf(steps);
    from.after[code] = to;
    return to;
  }

  private stateOf(reached: Step[]): State {
    const steps = [...new Set(reached)];
    const key = steps.map((step) => this.numberOf(step)).join();
    const state = this.states.get(key) ?? new State(steps);
    this.states.set(key, state);
    return state;
  }

  private numberOf(step: Step): number {
    const number = this.numbers.get(step) ?? this.numbers.size;
    this.numbers.set(step, number);
    return number;
  }
}
