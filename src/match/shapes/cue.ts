import { termsOf } from '../../text/regexp-terms.js';
import type { Cues } from '../matcher.js';
import { withFieldsSpelt, withPlacesSpelt } from './fields.js';
import type { Shape } from './shape.js';

const FREE = '\0';
const FREE_FIELD = /\{(?:file|message|text)(?:\.([^}]+))?\}/g;
const OPTIONAL = /(?:(?<!\\)[?*]|\{0,\d*\})$/;
/** Free text, or a group that holds some or looks to the end of the line. */
const UNFIT = new RegExp(String.raw`${FREE}|\.\*|\$\)`);
/** A cue that opens so would be tried on most lines. */
const COMMON_START = /^(?:\(\?<\w+>)?(?:\\w|\[\\w|\[a-z| \+)/;
const NOT_LITERAL = /\\[dw]|\(\?(?:<\w+>|.)|\[.*?\]|\{[\d,]+\}|[\\{}()+]/g;
const GROUP_NAME = /\(\?<\w+>/g;

interface Cue {
  kind: keyof Cues;
  source: string;
  /** How much it demands of a line. */
  weight: number;
}

/** The stretches of a pattern between its free text, as terms. The ending of a file belongs to the stretch after it. */
function stretchesOf(line: RegExp): string[][] {
  const marked = withPlacesSpelt(line.source).replace(FREE_FIELD, (_, endings?: string) =>
    endings ? `${FREE}\\.(?:${endings})` : FREE,
  );
  const stretches: string[][] = [[]];
  for (const { source: term } of termsOf(marked)) {
    if (UNFIT.test(term)) stretches.push([]);
    else stretches.at(-1)?.push(term);
  }
  return stretches;
}

function cueIn(stretch: string[], startsLine: boolean): Cue | undefined {
  const terms = stretch.slice(0, stretch.findLastIndex((term) => !OPTIONAL.test(term)) + 1);
  const required = terms.filter((term) => !OPTIONAL.test(term));
  const weight = required.join('').replace(NOT_LITERAL, '').length;
  const source = terms.join('');
  if (startsLine && weight > 0 && !COMMON_START.test(source)) return { kind: 'lineStart', source, weight };
  const colon = terms.indexOf(':');
  if (colon < 0) return undefined;
  const [before, after] = [terms.slice(0, colon).join(''), terms.slice(colon + 1).join('')];
  return { kind: 'afterColon', source: before ? `(?<=${before}:)${after}` : after, weight };
}

/** The most demanding stretch of the shape's line that starts the line or holds a colon. */
export function cuesOf({ line }: Shape): Cues {
  const cues = stretchesOf(line).flatMap((stretch, index) => cueIn(stretch, index === 0) ?? []);
  const [best] = cues.sort((a, b) => b.weight - a.weight);
  if (!best?.source) throw new Error(`${line} needs a fixed start or a colon`);
  return { [best.kind]: new RegExp(withFieldsSpelt(best.source).replace(GROUP_NAME, '(?:')) };
}
