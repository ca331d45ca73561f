import { lineStart } from '../../output/window.js';
import { execAt } from '../../text/regexp.js';
import { analyse } from './analysis.js';

/** Gives the first match that starts at or after `from` and before `to`, with the positions of its groups. */
export type Finder = (text: string, from: number, to: number) => RegExpExecArray | undefined;

/** Finds what `regExp.exec` would, but tries the pattern only where its structure allows a match. */
export function finderFor(regExp: RegExp): Finder {
  const { guard, landmark } = analyse(regExp);
  const flags = regExp.flags.replace(/[dgy]/g, '');
  const exact = new RegExp(regExp.source, `${flags}dy`);
  const anywhere = new RegExp(`${guard}(?:${regExp.source})`, `${flags}g`);
  const onLine = new RegExp(`[^\\n]*?${guard}(?=${regExp.source})`, `${flags}y`);
  const mark = new RegExp(landmark?.source ?? '', `${flags}g`);
  const breaksBefore = landmark?.breaksBefore ?? Infinity;

  const nextStart = (text: string, from: number, to: number): number | undefined => {
    for (let at = from; at < to; ) {
      const found = execAt(mark, text, at)?.index;
      if (found === undefined) return undefined;
      if (breaksBefore === Infinity) return execAt(anywhere, text, at)?.index;
      let earliest = lineStart(text, found);
      for (let breaks = 0; breaks < breaksBefore && earliest > at; breaks++) earliest = lineStart(text, earliest - 1);
      for (at = Math.max(at, earliest); at <= found; at = text.indexOf('\n', at) + 1 || Infinity) {
        if (execAt(onLine, text, at)) return onLine.lastIndex;
      }
    }
    return undefined;
  };

  return (text, from, to) => {
    const here = from < to ? execAt(exact, text, from) : undefined;
    const start = here ? undefined : nextStart(text, from, to);
    return start !== undefined && start < to ? execAt(exact, text, start) : here;
  };
}
