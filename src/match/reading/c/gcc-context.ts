import type { Log, Remark } from '../../matcher.js';
import { placeOf } from '../fields.js';
import { MAX_FRAMES } from '../message-text.js';
import { PATH } from './c-family.js';
import { hasGutter } from './gcc-excerpt.js';

const PLACE = `(?<file>${PATH}):(?<line>\\d+)(?::(?<column>\\d+))?`;

// In file included from list.h:2,
//                  from main.c:1:
const INCLUDE = new RegExp(`^(?:In file included|(?<further> +)) from ${PLACE}[:,]$`);
// main.cc:9:12:   required from here
const REQUIRED = new RegExp(`^${PLACE}: {3}(?<message>(?:required|recursively|instantiated|in|\\[ skipping) .*)`);
//     inlined from ‘int main()’ at main.cc:9:12:
const INLINED = new RegExp(`^ +(?<message>inlined from ['‘][^'’]*['’]) at ${PLACE}[:,]$`);
// list.h: In instantiation of ‘void add(T) [with T = int]’:
const SCOPE = new RegExp(`^(?:${PATH}: (?:In |At (?:top|global) )|In (?:[a-z]+ ){1,3}['‘]| +inlined from )`);

/** The most lines of source that gcc 14 and later are taken to quote under a `required from`. */
const QUOTED_LINES = 8;

/** What a compiler prints above a diagnostic to say how it got there. Both lists are innermost first. */
export interface GccContext {
  /** Absent when no function or template was named: gcc does not repeat one that is still the same. */
  uses?: Remark[];
  includes: Remark[];
}

/** All of these lines but `required from` end in punctuation, which spares most others the expressions. */
const isHeading = (line: string): boolean => line.endsWith(':') || line.endsWith(',');

export function isContext(line: string): boolean {
  return (isHeading(line) && (INCLUDE.test(line) || SCOPE.test(line))) || isRequired(line);
}

const isRequired = (line: string): boolean => line.includes(':   ') && REQUIRED.test(line);

/** The lines of context right above the current one, from the top down. */
function linesAbove(log: Log): string[] {
  const lines: string[] = [];
  let quoted = 0;
  for (let at = -1, line = log.line(at); line !== undefined; line = log.line(--at)) {
    if (quoted > 0 ? isRequired(line) : isContext(line)) {
      lines.push(line);
      quoted = 0;
    } else if (!hasGutter(line) || ++quoted > QUOTED_LINES) break;
  }
  return lines.reverse();
}

export function contextAbove(log: Log): GccContext {
  const context: GccContext = { includes: [] };
  for (const line of linesAbove(log).slice(-MAX_FRAMES)) {
    const include = INCLUDE.exec(line)?.groups;
    if (include) {
      const link = { ...placeOf(include), column: undefined, message: 'included from here' };
      // gcc lists a chain from the inside out, under one heading; clang from the outside in, with a heading each.
      if (include.further) context.includes.push(link);
      else context.includes.unshift(link);
      continue;
    }
    const use = (REQUIRED.exec(line) ?? INLINED.exec(line))?.groups;
    context.uses ??= [];
    if (!use?.message) continue;
    const remark = { ...placeOf(use), message: use.message };
    // Constant expansions alone are listed from the outside in.
    if (use.message.startsWith('in ')) context.uses.unshift(remark);
    else context.uses.push(remark);
  }
  return context;
}
