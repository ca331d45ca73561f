import { USUAL_MARGINS } from '../../output/margins.js';
import { lineStart } from '../../output/window.js';
import type { Cues, Matcher } from '../matcher.js';
import { alternativesOf, mayOpenWith } from './openings.js';

const NOT_ASCII = 0x80;

function alternativesIn(matchers: readonly Matcher[], kind: keyof Cues): string[] {
  return [...new Set(matchers.flatMap(({ cues }) => (cues[kind] ? alternativesOf(cues[kind].source) : [])))];
}

/** Tests whether a line has one of a matcher's cues. */
export function cueOf({ cues }: Matcher): RegExp {
  const kinds = [
    ['^', cues.lineStart],
    [':', cues.afterColon],
    ['', cues.anywhere],
  ] as const;
  return new RegExp(kinds.flatMap(([before, cue]) => (cue ? `${before}(?:${cue.source})` : [])).join('|'));
}

/** Cues of one kind, sorted by the characters that they can open with. Most places then have few to try, or none. */
class CueTable {
  private readonly byCode = new Array<RegExp | null | undefined>(NOT_ASCII + 1);

  constructor(private readonly alternatives: string[]) {}

  holdsAt(text: string, at: number): boolean {
    const code = Math.min(text.charCodeAt(at), NOT_ASCII);
    if (this.byCode[code] === undefined) this.byCode[code] = this.compile(code);
    const cues = this.byCode[code];
    if (!cues) return false;
    cues.lastIndex = at;
    return cues.test(text);
  }

  private compile(code: number): RegExp | null {
    const fits = (source: string): boolean => code === NOT_ASCII || mayOpenWith(source, String.fromCharCode(code));
    const possible = this.alternatives.filter(fits);
    return possible.length > 0 ? new RegExp(possible.join('|'), 'y') : null;
  }
}

/**
 * Gives a function that finds the starts of the lines that any of the matchers cares about. It hops between line ends
 * and colons with `indexOf`, which is several times quicker than a regular expression that looks for them.
 */
export function cuedLineFinder(matchers: readonly Matcher[]): (text: string) => number[] {
  const starting = alternativesIn(matchers, 'lineStart');
  const behind = (margin: string): string => `${margin}(?:${starting.join('|') || '(?!)'})`;
  const atStart = new CueTable([...starting, ...alternativesOf(USUAL_MARGINS.source).map(behind)]);
  const afterColon = new CueTable(alternativesIn(matchers, 'afterColon'));
  const anywhere = new RegExp(alternativesIn(matchers, 'anywhere').join('|') || '(?!)', 'g');

  return (text) => {
    const starts: number[] = [];
    const takeLineOf = (at: number): number => {
      starts.push(lineStart(text, at));
      return text.indexOf('\n', at);
    };
    for (let at = 0; at < text.length; at = text.indexOf('\n', at) + 1) {
      if (atStart.holdsAt(text, at)) starts.push(at);
    }
    for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
      if (afterColon.holdsAt(text, at + 1)) at = takeLineOf(at);
    }
    for (let found = anywhere.exec(text); found; found = anywhere.exec(text)) {
      anywhere.lastIndex = takeLineOf(found.index);
    }
    return starts.length < 2 ? starts : [...new Set(starts)].sort((a, b) => a - b);
  };
}
