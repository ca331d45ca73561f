// Reads a failure's text in a language that has no reader of its own.
import { matches } from '../classify/classify.js';
import { TROUBLE_WORD } from '../classify/errors.js';
import { PLACE } from '../classify/places.js';
import type { Finding, Remark } from '../match/matcher.js';
import { placeOf } from '../match/reading/fields.js';
import { framesOf, isFrame } from '../match/reading/javascript/v8-stack.js';
import { MAX_FRAMES, paragraph } from '../match/reading/message-text.js';
import { ownFirst } from '../match/tools/php/phpunit.js';

const LONGEST_FRAME = 1000;
const LAST_LINES = 20;
//    at Shop.Cart.Total() in C:\src\Cart.cs:line 4, whose words are translated on some machines
const DOTNET = /\) \S+ (?<file>(?:[A-Za-z]:)?[^:()]+\.\w+):\S+ (?<line>\d+)\.?$/;
// What may stand before a place that is a frame by itself: `# `, or the start of a path with a space
const BARE_LEAD = /^\s*(?:#\d* |(?:[A-Za-z]:)?[\\/].* )?$/;
const FRAME_END = /^(?:\)?:? *$|:in |: in )/;

interface Mention {
  at: number;
  remark: Remark;
  /** The line is a frame and nothing else. */
  isFrame: boolean;
}

function mentionIn(line: string, at: number): Mention[] {
  if (line.length > LONGEST_FRAME) return [];
  const dotnet = DOTNET.exec(line);
  if (dotnet) {
    const message = line.slice(0, dotnet.index + 1).trim();
    return [{ at, remark: { ...placeOf(dotnet.groups ?? {}), message }, isFrame: true }];
  }
  const [remark] = line.includes('❯') ? [] : framesOf([line]);
  if (remark) return [{ at, remark, isFrame: true }];

  const match = PLACE.exec(line);
  if (!match) return [];
  const place = placeOf(match.groups ?? {});
  const lead = line.slice(0, match.index);
  // The path may have started before a space.
  const start = /(?<![^\s([])(?:[A-Za-z]:|\.)?[\\/][^:]* $/.exec(lead)?.[0];
  const alone =
    (BARE_LEAD.test(lead) || matches(line, 'frame')) && FRAME_END.test(line.slice(match.index + match[0].length));
  const fuller = start && start + place.file;
  return [{ at, remark: { ...place, fuller, message: alone ? 'called from here' : line.trim() }, isFrame: alone }];
}

/** Frames are taken to be innermost first. A place inside a sentence counts only after them. */
export function readFrames(lines: string[]): Finding {
  const mentions = lines.flatMap(mentionIn);
  const frames = mentions.filter(({ isFrame }) => isFrame);
  const trace = [...frames, ...mentions.filter(({ isFrame }) => !isFrame)].map(({ remark }) => remark);
  const inStack = new Set(frames.map(({ at }) => at));
  const isText = (line: string, at: number): boolean => !inStack.has(at) && !isFrame(line);
  // The text stands above the stack, or below a place that heads it.
  const start = lines.findIndex((line, at) => line.trim() !== '' && isText(line, at));
  const end = lines.findIndex((line, at) => at > start && !isText(line, at));
  const text = start < 0 ? [] : lines.slice(start, end < 0 ? undefined : end);
  return { severity: 'error', message: paragraph(text), trace: ownFirst(trace.slice(0, MAX_FRAMES)) };
}

/** For a runner that knows only that a program failed. Most of the places in a program's output are chatter. */
export function readProgramOutput(lines: string[]): Finding {
  const tells = ({ at }: Mention): boolean => TROUBLE_WORD.test(lines[at] ?? '');
  const mentions = lines.flatMap(mentionIn);
  const first = mentions.find(tells) ?? mentions.find(({ isFrame }) => isFrame);
  if (first) return readFrames(lines.slice(first.at, first.at + LAST_LINES));
  return { severity: 'error', message: paragraph(lines.filter((line) => line.trim()).slice(-LAST_LINES)) };
}
