import { once } from '../../once.js';
import type { Entry, Form, Log, Matcher, Reader } from '../matcher.js';
import type { Scanner, Sighting } from '../sighting.js';
import { offerBehindMargins, type Taken } from './behind-margins.js';
import { CueFinder } from './cues.js';
import { inContext } from './in-context.js';
import { Surroundings } from './surroundings.js';

export const formsOf = (matcher: Matcher): (Entry & Form)[] =>
  'forms' in matcher ? matcher.forms().map((form) => ({ ...matcher, ...form })) : [matcher];

/**
 * Prepares built-in matchers and returns a maker of scanners, one for each stream. Only the few lines with a cue are
 * offered to a matcher; the others are never even cut out of the window.
 */
export function builtInScanners(matchers: readonly Matcher[]): () => Scanner {
  // This takes milliseconds, which a command that prints nothing is spared.
  const prepared = once(() => {
    const forms = matchers.flatMap(formsOf);
    return { forms, cues: new CueFinder(forms.map(({ cues }) => cues)) };
  });

  return () => {
    const { forms, cues } = prepared();
    // Made as they are needed, since there may be hundreds of streams.
    const readers = new Map<Form, Reader>();
    const readerOf = (form: Entry & Form): Reader => {
      const read = readers.get(form) ?? (form.judgesOwnPaths ? form.reader() : inContext(form.reader()));
      readers.set(form, read);
      return read;
    };
    let consumed = 0;

    const offer = (log: Log): Taken | undefined => {
      const line = log.line(0) ?? '';
      for (const number of cues.ownersIn(line)) {
        const form = forms[number];
        const match = form && readerOf(form)(line, log);
        if (match) return { matcher: form.name, match };
      }
      return undefined;
    };

    return (window) => {
      const sightings: Sighting[] = [];
      for (const start of window.own().flatMap(({ text, offset }) => cues.linesIn(text).map((at) => offset + at))) {
        if (start < consumed) continue;
        const log = new Surroundings(window, start);
        const taken = offerBehindMargins(offer, log);
        if (!taken) continue;
        consumed = log.endOf(Math.max(1, taken.match.lines));
        for (const finding of taken.match.findings) {
          sightings.push({ finding, matcher: taken.matcher, builtIn: true, start, end: consumed });
        }
      }
      return sightings;
    };
  };
}
