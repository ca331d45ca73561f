import type { Cues } from '../matcher.js';
import { elementsOf } from '../scan/openings.js';
import { withFieldsSpelt, withPlacesSpelt } from './fields.js';
import type { Shape } from './shape.js';

const FREE = '\0';
const FREE_FIELD = /\{(?:file|message|text)(?:\.([^}]+))?\}/g;
/** Free text, or a group that holds some or looks to the end of the line. */
const UNFIT = new RegExp(String.raw`${FREE}|\.\*|\$\)`);
const GROUP_NAME = /\(\?<\w+>/g;

interface Cue {
  kind: keyof Cues;
  source: string;
}

/** The stretches of a pattern between its free text. The ending of a file belongs to the stretch after it. */
function stretchesOf(line: RegExp): string[][] {
  const marked = withPlacesSpelt(line.source).replace(FREE_FIELD, (_, endings?: string) =>
    endings ? `${FREE}\\.(?:${endings})` : FREE,
  );
  const stretches: string[][] = [[]];
  for (const element of elementsOf(marked)) {
    if (UNFIT.test(element)) stretches.push([]);
    // A quantifier goes with the free text that it repeats.
    else if (stretches.at(-1)?.length || !'?*+'.includes(element)) stretches.at(-1)?.push(element);
  }
  return stretches;
}

function cuesIn(stretch: string[], index: number): Cue[] {
  const colon = stretch.findIndex((element, at) => element === ':' && stretch[at + 1] !== '?');
  // Far more lines start with an indent than have a colon.
  if (index === 0 && (stretch[0] !== ' ' || colon < 0)) return [{ kind: 'lineStart', source: stretch.join('') }];
  if (colon < 0) return [];
  const [before, after] = [stretch.slice(0, colon).join(''), stretch.slice(colon + 1).join('')];
  return [{ kind: 'afterColon', source: before ? `(?<=${before}:)${after}` : after }];
}

/** The longest stretch of the shape's line that starts the line or holds a colon. */
function cueOf({ line }: Shape): Cue {
  const [longest] = stretchesOf(line)
    .flatMap(cuesIn)
    .sort((a, b) => b.source.length - a.source.length);
  if (!longest?.source) throw new Error(`${line} needs a fixed start or a colon`);
  return longest;
}

export function cuesOf(shapes: readonly Shape[]): Cues {
  const cues = shapes.map(cueOf);
  const joined = (kind: keyof Cues): RegExp | undefined => {
    const sources = cues.flatMap((cue) => (cue.kind === kind ? cue.source : []));
    return sources.length > 0 ? new RegExp(withFieldsSpelt(sources.join('|')).replace(GROUP_NAME, '(?:')) : undefined;
  };
  const [lineStart, afterColon] = [joined('lineStart'), joined('afterColon')];
  return { ...(lineStart && { lineStart }), ...(afterColon && { afterColon }) };
}
