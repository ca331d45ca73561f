import { ALONE, BEFORE_PATH, IN_PASSING, LOOSE, TIGHT } from '../../classify/places.js';
import { execAt } from '../../text/regexp.js';
import { placeOf } from '../reading/fields.js';
import { PLATFORM, packageFolders } from '../tools/jvm/jvm-stack.js';
import { type Mention, type StreamOutput, sourceWith } from './output.js';
import { type PathInLine, pathEndingAt, pathsIn } from './paths.js';

const MOST_IN_A_LINE = 8;
// The end of `a.c` or `tool.1`, or of a name with no extension before a position
const NAME_END =
  /\.(?<extension>[A-Za-z][\w+-]*(?![\w+./\\-])|(?<=[A-Za-z]\.)\d\b)|[A-Za-z](?=:\d|["',:]{0,2} (?:at )?line \d)/g;
const EVERY_SPELLING = [...TIGHT, ...LOOSE];
// at com.shop.Cart.total(Cart.java:12) names only the file, and its package tells it from a namesake.
const JVM_FRAME = /\bat (?:\S+\/)?((?:[a-z]\w*\.)+[A-Z][\w$.<>]+)\($/;
const URL = /\b(?!file)\w+:\/\/\S*$/;

function mention(
  output: StreamOutput,
  at: number,
  path: PathInLine,
  position: RegExpExecArray,
  before: string,
  after: string,
): Mention {
  const method = JVM_FRAME.exec(before)?.[1];
  const file = method ? [...packageFolders(method), path.file].join('/') : path.file;
  const place = { ...placeOf(position.groups), file };
  const isOurs = path.ours && !(method && PLATFORM.test(method));
  return { place, before, after, source: isOurs ? sourceWith(output, place, at) : undefined };
}

function positionAt(text: string, from: number, spellings: RegExp[]): RegExpExecArray | undefined {
  for (const spelling of spellings) {
    const position = execAt(spelling, text, from);
    if (position) return position;
  }
  return undefined;
}

/** Places whose position follows the path. */
function adjoining(output: StreamOutput, at: number): Mention[] {
  const text = output.lines[at] ?? '';
  const found: Mention[] = [];
  for (const name of text.matchAll(NAME_END)) {
    const end = name.index + name[0].length;
    const hasExtension = name.groups?.extension !== undefined;
    const position = positionAt(text, end, hasExtension ? EVERY_SPELLING : TIGHT);
    if (!position || URL.test(text.slice(0, end))) continue;
    const path = pathEndingAt(output, at, end, placeOf(position.groups).line);
    // Any word may stand before a colon and a number.
    if (!hasExtension && !path.ours && !/[\\/]/.test(path.file)) continue;
    found.push(mention(output, at, path, position, text.slice(0, path.start), text.slice(end + position[0].length)));
    if (found.length === MOST_IN_A_LINE) break;
  }
  return found;
}

/** `line 3 of a.c`, or a line's only file with `line 3` somewhere else in it. */
function apart(output: StreamOutput, at: number): Mention[] {
  const text = output.lines[at] ?? '';
  const alone = ALONE.exec(text) ?? IN_PASSING.exec(text);
  if (!alone) return [];
  const paths = pathsIn(output, at);
  const leading = BEFORE_PATH.exec(text);
  if (leading) {
    const from = leading.index + leading[0].length;
    const word = from + text.slice(from).search(/[.:,]?(?:\s|$)|["'`’”)]/);
    const path = paths.find(({ start }) => start === from) ?? pathEndingAt(output, at, word);
    if (!path.ours && !/[./\\]/.test(path.file)) return [];
    return [mention(output, at, path, leading, text.slice(0, leading.index), text.slice(path.end))];
  }
  const [path, other] = paths.filter(({ ours, file }) => ours || /[\\/]/.test(file));
  if (!path?.ours || other) return [];
  return [mention(output, at, path, alone, text.slice(0, path.start), text.slice(path.end))];
}

/** The places in a line, ours or not, from left to right. */
export function mentionsIn(output: StreamOutput, at: number): Mention[] {
  const found = adjoining(output, at);
  return found.length > 0 ? found : apart(output, at);
}
