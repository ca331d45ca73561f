import { isAscii, isUtf8 } from 'node:buffer';
import { byteLines, decodeLines, isBinary } from './decode.js';
import { decoderOf } from './encodings.js';

const CANDIDATES = ['gbk', 'shift_jis', 'windows-1251', 'big5', 'euc-kr', 'ibm866', 'windows-1250', 'cp850'];
/** Each costs a reading in every candidate, and output can be endless. */
const MOST_TRIED_LINES = 5000;
/** Looking for text that is UTF-8 only by chance is slow. After this much with no code page found, there is none. */
const DOUBTED_BYTES = 1024 * 1024;

// In Latin-1: `Ä¿Â¼\main.c`, which is 目录\main.c in GBK and, by chance, Ŀ¼\main.c in UTF-8.
const UTF8_BY_CHANCE = /[\xc2-\xdf][\xa1-\xbf](?:[\\/.]|\r?$)/m;
// Western text has its accents and quotes among ASCII letters: `Größe`, `‘x’`. Other scripts, read as it, do not.
const NOT_WESTERN =
  /\P{ASCII}{4}|(?<![a-z]|\P{ASCII})\P{ASCII}{2,3}(?![a-z]|\P{ASCII})|[\x80-\x9fƒ†‡ˆ‰˜¤¦¨¬¯¸]|[a-z][‚„…”³¹][a-z]/u;

/** The words that tell one reading from another. A single letter would turn up by chance. */
function tellingWords(text: string): string[] {
  const words = text
    .normalize()
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u);
  return words.filter((word) => Buffer.byteLength(word) > Math.max(2, word.length));
}

const isPlainUtf8 = (bytes: Buffer): boolean =>
  isAscii(bytes) || (isUtf8(bytes) && !UTF8_BY_CHANCE.test(bytes.toString('latin1')));

/** Whether a line makes no sense in Windows-1252, which is how it is read when nothing better is known. */
export function looksGarbled(line: Buffer): boolean {
  if (isUtf8(line)) return false;
  const text = decodeLines(line);
  return NOT_WESTERN.test(text) && !isBinary(text);
}

/** The encoding of a text's lines that are not UTF-8: the one given, or the one in which a line names a file. */
export class CodePage {
  /** Some line went by that looks garbled, before the encoding was known. */
  hasGarbled = false;
  private knownWords?: Set<string>;
  private tried = 0;
  private notAscii = 0;

  constructor(
    private encoding: string | undefined,
    private readonly listFiles: () => string[],
  ) {}

  /** Whole lines, with those whose encoding is known turned into UTF-8. */
  recode(bytes: Buffer): Buffer {
    if (isAscii(bytes)) return bytes;
    this.notAscii += bytes.length;
    const trustsUtf8 = this.encoding === undefined && this.notAscii > DOUBTED_BYTES;
    if (trustsUtf8 ? isUtf8(bytes) : isPlainUtf8(bytes)) return bytes;
    const lines = byteLines(bytes);
    for (const line of lines) this.encoding ??= this.detect(line);
    if (this.encoding === undefined) {
      this.hasGarbled ||= lines.some(looksGarbled);
      return bytes;
    }
    const decode = decoderOf(this.encoding);
    const needsRecoding = (line: Buffer): boolean =>
      !isUtf8(line) || (!isPlainUtf8(line) && this.namesFile(decode(line)));
    return Buffer.concat(lines.map((line) => (needsRecoding(line) ? Buffer.from(decode(line)) : line)));
  }

  /** What to tell the user about text that looks garbled. */
  warningAbout(subject: string): string {
    const choice = this.encoding ?? 'its code page, such as gbk, shift_jis, windows-1251 or cp850';
    return `${subject} is not UTF-8 and may be garbled; set encoding (--ub-encoding=) to ${choice}`;
  }

  private get fileWords(): Set<string> {
    this.knownWords ??= new Set(
      this.listFiles().flatMap((file) => (/\P{ASCII}/u.test(file) ? tellingWords(file) : [])),
    );
    return this.knownWords;
  }

  private namesFile(text: string): boolean {
    return tellingWords(text).some((word) => this.fileWords.has(word));
  }

  private detect(line: Buffer): string | undefined {
    if (isPlainUtf8(line) || this.fileWords.size === 0 || this.tried++ >= MOST_TRIED_LINES) return undefined;
    if (this.namesFile(decodeLines(line))) return undefined;
    return CANDIDATES.find((encoding) => this.namesFile(decoderOf(encoding)(line)));
  }
}
