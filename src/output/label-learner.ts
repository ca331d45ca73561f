import { skipMatch } from '../text/regexp.js';
import { trace } from '../trace.js';
import { CLOCK, SEPARATED_CLOCK, SEPARATOR, STEP_CLOCK } from './clocks.js';
import type { Label } from './label.js';
import { isToolsOwn, prefixOf, type Shape, takesSpace } from './label-shapes.js';

const MOST_STACKED = 5;
const MOSTLY = 0.7;
// src/a.c:3   src/a.ts(3,   /usr/bin/ld:
const PLACE_OR_PROGRAM = /^[^\s:(]{1,200}(?:\.\w{1,10}[:(]\d|:(?: |$))/;
const SEVERITY = /^\W?(?:error|warn|fatal|note|info)/i;
// A logger names its thread before the level, and leaves the stack trace below without it.
const LOGGED = /^(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR) (?!in )/;

/** How the text behind a prefix starts. `afresh` is with a place or another prefix, as a tool's whole line would. */
type Start = 'blank' | 'indent' | 'text' | 'afresh';

function startOf(text: string): Start {
  if (text === '') return 'blank';
  if (text[0] === ' ' || text[0] === '\t') return 'indent';
  if (SEVERITY.test(text)) return 'text';
  const hasPrefix = PLACE_OR_PROGRAM.test(text) || (prefixOf(text)?.shape ?? 'word') !== 'word';
  return hasPrefix ? 'afresh' : 'text';
}

/** What has been seen of one prefix. A runner's label is also on blank and indented lines; a tool's is not. */
class Sightings {
  lines = 0;
  /** The most lines with it in one stretch of lines that all have some prefix. */
  together = 0;
  readonly starts = new Set<Start>();
  private stretch = -1;
  private inStretch = 0;

  add(stretch: number, start: Start): void {
    this.inStretch = stretch === this.stretch ? this.inStretch + 1 : 1;
    this.stretch = stretch;
    this.together = Math.max(this.together, this.inStretch);
    this.lines++;
    this.starts.add(start);
  }

  get isVaried(): boolean {
    return this.starts.size > 1 && (this.starts.has('blank') || this.starts.has('indent'));
  }

  proves(shape: Shape): boolean {
    const { together, lines, isVaried, starts } = this;
    if (shape === 'fenced') return together > 1 || (lines > 2 && isVaried);
    if (shape === 'named') return together > 1 && (isVaried || starts.has('afresh'));
    return shape !== 'word' || (together > 3 && isVaried);
  }
}

/** What has been seen right behind one known label. */
class TextBehindLabel {
  readonly prefixes = new Map<string, { shape: Shape; evidence: Sightings }>();
  private readonly clocks = new Sightings();
  private readonly separators = new Set<string>();
  private hasFlushText = false;
  private lines = 0;
  private stretch = 0;
  private lastWord?: string;

  /** A program's logger has a clock too, but only on some lines. */
  get clock(): RegExp | undefined {
    const { lines, together, isVaried } = this.clocks;
    const { separators } = this;
    const isSeparated = separators.size === 1 && !separators.has('') && this.hasFlushText;
    if (lines <= this.lines * MOSTLY && !(together > 2 && isVaried)) return undefined;
    return isSeparated ? SEPARATED_CLOCK : CLOCK;
  }

  see(text: string): boolean {
    this.lines++;
    const clockEnd = skipMatch(CLOCK, text, 0);
    if (clockEnd > 0) {
      this.seeBehindClock(text.slice(clockEnd));
      return true;
    }
    const prefix = prefixOf(text);
    // Every line has a first word, so such a label has to stand on line after line.
    const word = prefix?.shape === 'word' ? prefix.text : undefined;
    const breaksStretch = !prefix || (word !== undefined && word !== this.lastWord);
    this.lastWord = word;
    if (breaksStretch) {
      this.stretch++;
      return false;
    }
    const end = prefix.text.length;
    const rest = text.slice(text[end] === ' ' && takesSpace(prefix.text) ? end + 1 : end);
    if (LOGGED.test(rest)) return false;
    const seen = this.prefixes.get(prefix.text) ?? { shape: prefix.shape, evidence: new Sightings() };
    this.prefixes.set(prefix.text, seen);
    seen.evidence.add(this.stretch, startOf(rest));
    return word === undefined;
  }

  private seeBehindClock(text: string): void {
    this.clocks.add(this.stretch, startOf(text));
    if (text === '') return;
    const end = skipMatch(SEPARATOR, text, 0);
    this.separators.add(text.slice(0, end).charAt(0));
    this.hasFlushText ||= text[end] !== ' ';
  }
}

/** Looks at what is left of lines behind their known labels, and finds the labels and clocks that are not yet known. */
export class LabelLearner {
  private readonly behind = new Map<Label, TextBehindLabel>();

  constructor(private readonly namesPackage: (prefix: string) => boolean) {}

  /** Returns whether the line may have a label that is not known. */
  see(label: Label, text: string): boolean {
    const behind = this.behind.get(label) ?? new TextBehindLabel();
    this.behind.set(label, behind);
    return behind.see(text);
  }

  /** Adds what is proven to the known labels, and returns whether there was any. */
  conclude(): boolean {
    let learned = false;
    for (const [outer, { prefixes, clock }] of this.behind) {
      if (clock && !outer.clock) {
        outer.clock = clock;
        trace('labels', () => `lines start with a time${outer.outer ? ` behind '${outer.stream}'` : ''}`);
        learned = true;
      }
      for (const [text, { shape, evidence }] of outer.depth < MOST_STACKED ? prefixes : []) {
        const isLabel = evidence.proves(shape) || (shape !== 'word' && this.namesPackage(text));
        if (!isLabel || isToolsOwn(text)) continue;
        const label = outer.add(text);
        trace('labels', () => `'${label.stream}' is a label (shape: ${shape}; lines seen: ${evidence.lines})`);
        if (shape === 'step') label.clock = STEP_CLOCK;
        learned = true;
      }
    }
    return learned;
  }
}
