import type { Remark } from '../../matcher.js';
import { groupsIn, placeOf, remarkOf } from '../fields.js';
import { MAX_FRAMES } from '../message-text.js';

const PLACE = /^(?<file>.+):(?<line>\d+):(?<column>\d+)$/;
// Node's own modules, and code that came from a string
const NO_SOURCE = /^(?:node:|internal\/|\[|<|eval at |data:|wasm:|evalmachine)/;
// Cannot find module './a.js' imported from /src/b.js
const IMPORTER = / imported from '?(?<file>[^'\n]+)/;

// Where a file does not parse, in the words of Babel, V8, swc or oxc, and esbuild
const UNPARSED = [
  /^ +SyntaxError: (?<file>(?:[A-Za-z]:)?[^:]+): .*\((?<line>\d+):\d+\):?$/,
  /^ +(?<file>(?:[A-Za-z]:)?[\\/][^:]+):(?<line>\d+)$/,
  /^ +(?:,-|╭─)\[ ?(?<file>\S.*):(?<line>\d+):\d+ ?\]$/,
  /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):\d+: ERROR: /,
];

export const hasSource = (file: string): boolean => !NO_SOURCE.test(file);

export const isFrame = (line: string): boolean =>
  /^\s+at \S/.test(line) && /(?::\d+|\)|<anonymous>)(?: \{|,)?$/.test(line);

/** Reads `at run (/src/a.js:3:7)` or `at /src/a.js:3:7`. The last frame of an error with properties ends in ` {`. */
function frameOf(line: string): Remark[] {
  const text = line
    .trim()
    .replace(/^at (?:async )?/, '')
    .replace(/(?: \{|,)$/, '');
  const open = text.endsWith(')') ? text.indexOf(' (') : -1;
  const place = PLACE.exec(open < 0 ? text : text.slice(open + 2, -1))?.groups;
  if (!place?.file || !hasSource(place.file)) return [];
  const file = place.file.startsWith('file:') ? place.file.split('?')[0] : place.file;
  return [{ ...placeOf(place), file, message: open < 0 ? 'called from here' : `in ${text.slice(0, open)}` }];
}

/** The frames among the lines that name a source file, innermost first. */
export const framesOf = (lines: string[]): Remark[] => lines.filter(isFrame).flatMap(frameOf).slice(0, MAX_FRAMES);

/** The first frame on the line of a code frame gets its source, which tells files of the same path apart. */
export function withQuote(frames: Remark[], line: string | undefined, source: string | undefined): Remark[] {
  const quoted = frames.find((frame) => frame.line === Number(line));
  return frames.map((frame) => (frame === quoted ? { ...frame, source } : frame));
}

/** A missing ES module has no frame outside Node, but the message names the file that wanted it. */
export function importerOf(message: string): Remark[] {
  const file = IMPORTER.exec(message)?.groups?.file;
  return file ? [{ file, message: 'imported here' }] : [];
}

export function unparsedPlaceOf(body: string[]): Remark[] {
  const [place] = body.flatMap((line) => UNPARSED.flatMap((pattern) => groupsIn([line], pattern)));
  return place ? [remarkOf(place, 'does not parse')] : [];
}
