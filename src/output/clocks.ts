import { precompiled } from '../text/regexp.js';

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
// 2024-03-09T   2024/03/09   09.03.2024   09-Mar-2024   Sat Mar  9   Mar 9, 2024
const DATE = String.raw`(?:\d{1,4}[-/.](?:\d\d?|${MONTH})[-/.]\d{1,4}|(?:[A-Z][a-z]{2},? )?(?:${MONTH} {1,2}\d\d?|\d\d? ${MONTH})(?:,? \d{4})?),?[T _]`;
// 14:02:07   14:02:07.1234567Z   14:02:07,123 +0100   2:02:07 PM   14:02:07 UTC 2024
const TIME = String.raw`\d\d?:\d\d:\d\d(?:[.,:]\d{1,9})?(?: ?[AP]M)?(?:Z| ?[+-]\d\d:?\d\d| (?:UTC|GMT|[A-Z]{1,2}[SDE]T)(?: \d{4})?)?`;
// 1710000000.123
const EPOCH = String.raw`1\d{9}(?:\.\d{1,9})?`;
const MOMENT = `(?:(?:${DATE})?${TIME}|${EPOCH})`;
// [   12.345678]   [+1.5s]   [01:07]
const ELAPSED = String.raw` {0,6}\+?\d{1,6}(?:\.\d{1,9}s?|m?s|:\d\d(?:\.\d{1,6})?)`;
// GitLab numbers the stream after the time: 01O
const AFTER = String.raw`(?: \d\d[OE]\+|(?: \d\d[OE]|:)?(?:[ \t]|$))`;

/** A time at the start of a line, with the space after it. */
export const CLOCK = precompiled(new RegExp(String.raw`(?:${MOMENT}|[[(](?:${MOMENT}|${ELAPSED})[\])])${AFTER}`, 'y'));

/** A sign after the time. If only some lines have it, it is the tool's own, such as a diff's `-` or an indent. */
export const SEPARATOR = /[|:-](?: |$)| /y;
export const SEPARATED_CLOCK = new RegExp(`${CLOCK.source}(?:${SEPARATOR.source})?`, 'y');

/** The seconds that `docker build` prints after the number of a step. Alone, they are just a number. */
export const STEP_CLOCK = /\d{1,5}\.\d{1,3}(?: |$)/y;
