import type { Remark } from '../../matcher.js';
import { remarkOf } from '../../reading/fields.js';

// #1 0x55d0 in add(int, char*) /src/my list.c:12:9      ASan, MSan, UBSan
// #1 add /src/list.c:12 (app+0x1234) (BuildId: 5f)      TSan
const FRAME = /^\s*#\d+ (?:0x[\da-f]+ +(?:in )?)?(?<rest>.*)/;
const POSITION = /:(?<line>\d+)(?::(?<column>\d+))?(?= \(|$)/;
const PATH_START = / (?=\.{0,2}\/|[A-Za-z]:[\\/])/;
// The sanitizers' own sources and the C library's are printed as relative paths, which could pass for the project's.
const RUNTIME =
  /libsanitizer[\\/]|compiler-rt[\\/]|(?:^|\/)(?:sysdeps|csu|nptl|libio|stdio-common)\/|^\.\/(?:stdlib|assert|malloc|string)\//;

export const isFrame = (line: string): boolean => FRAME.test(line);

/** Where a path starts in `function path`, given that both may hold spaces. */
function startOfPath(text: string): number {
  const rooted = text.search(PATH_START);
  if (rooted >= 0) return rooted + 1;
  const afterSignature = /\)(?: const)? (?=[^()]*$)/.exec(text);
  if (afterSignature) return afterSignature.index + afterSignature[0].length;
  return (text.includes('<') || text.startsWith('operator') ? text.lastIndexOf(' ') : text.indexOf(' ')) + 1;
}

/** The frame on a line of a sanitizer's stack, if it names a source line. */
export function frameOf(line: string): Remark[] {
  const rest = FRAME.exec(line)?.groups?.rest ?? '';
  const position = POSITION.exec(rest);
  if (!position) return [];
  const text = rest.slice(0, position.index);
  const start = startOfPath(text);
  const file = text.slice(start);
  return RUNTIME.test(file) ? [] : [remarkOf({ ...position.groups, file }, `in ${text.slice(0, start).trim()}`)];
}
