import { CUT_MARK } from '../../text/cut.js';

/** Of one text or attribute, give or take a chunk. */
export const LONGEST_TEXT = 1024 * 1024;

const CDATA = '<![CDATA[';
// A tag up to its `>`, or up to a quote that is not closed yet
const TAG = /^<[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*){0,1000}/;

/** Takes the middle out of an overlong text. Its message is at the start, and its frames are often at the end. */
function shortened(unfinished: string): string {
  const start = unfinished.startsWith(CDATA) ? CDATA.length : (TAG.exec(unfinished)?.[0].length ?? 0) + 1;
  if (unfinished.length - start <= LONGEST_TEXT) return unfinished;
  return unfinished.slice(0, start + LONGEST_TEXT / 2) + CUT_MARK + unfinished.slice(-LONGEST_TEXT / 2);
}

/**
 * Cuts XML anew, right after a `<`. The parser would hold an unfinished text however long it grew, and would take a
 * `>` in an unfinished attribute for the end of the tag.
 */
export function* piecesOf(chunks: Iterable<string>): Generator<string> {
  let held = '';
  let given = 0;
  for (const chunk of chunks) {
    held += chunk;
    const section = held.indexOf(CDATA, held.lastIndexOf(']]>') + 1);
    const last = section < 0 ? held.lastIndexOf('<') : section;
    if (last >= given) {
      yield held.slice(given, last + 1);
      held = held.slice(last);
      given = 1;
    }
    if (held.length > LONGEST_TEXT) held = shortened(held);
  }
  yield held.slice(given);
}
