import { createHash } from 'node:crypto';
import { type LineEdit, linesIn } from '../problem/fix.js';
import { decode, encodingOf } from '../text/decode.js';
import { encode } from './encode.js';

const BOM = '\uFEFF';

const withLf = (text: string): string => text.replaceAll('\r\n', '\n');

/** One version of a text file. Fixes see lines that end in LF, and how the file stores them is known only here. */
export class FileText {
  readonly lines: string[];
  /** The same for two versions that differ only in their line ends or encoding. */
  readonly digest: string;
  readonly hasBom: boolean;
  /** Whether the text gives the file's bytes back. If not, an edit would change other lines too. */
  readonly decodes: boolean;
  /** Whether it has a `#line` of C's preprocessor. */
  readonly hasLineDirective: boolean;
  private readonly stored: string[];

  private constructor(
    readonly bytes: Buffer,
    readonly encoding: string,
    text: string,
  ) {
    this.hasBom = encodingOf(bytes, 'none') !== 'none';
    this.decodes = this.bytesOf(text).equals(bytes);
    this.hasLineDirective = /^[ \t]*#[ \t]*(?:line\s|\d)/m.test(text);
    this.stored = linesIn(text);
    this.lines = this.stored.map(withLf);
    this.digest = createHash('sha256').update(this.lines.join('')).digest('hex').slice(0, 16);
  }

  /** Undefined for a binary file, and for one with a lone CR, as tools disagree on how its lines are counted. */
  static of(bytes: Buffer, given?: string): FileText | undefined {
    const text = decode(bytes, given);
    return /\0|\r(?!\n)/.test(text) ? undefined : new FileText(bytes, encodingOf(bytes, given), text);
  }

  /** Whether these lines start at `line`. */
  has(line: number, lines: readonly string[]): boolean {
    const inRange = line >= 1 && line + lines.length <= this.lines.length + 1;
    return inRange && lines.every((text, index) => this.lines[line - 1 + index] === text);
  }

  canStore(text: string): boolean {
    return !/[\r\0]/.test(text) && decode(this.bytesOf(text), this.encoding) === text;
  }

  /** The file after edits that are apart. All other lines keep their bytes. */
  edited(edits: readonly LineEdit[]): Buffer {
    const pieces = [...this.stored];
    for (const edit of edits) {
      const end = edit.line - 1 + linesIn(edit.before).length;
      pieces.fill('', edit.line - 1, end);
      pieces[edit.line - 1] = this.withOwnEnds(edit, this.stored.slice(edit.line - 1, end));
    }
    return this.bytesOf(pieces.join(''));
  }

  private bytesOf(text: string): Buffer {
    return encode((this.hasBom ? BOM : '') + text, this.encoding);
  }

  /** A line that an edit repeats keeps its end. A new one ends as the first that is replaced, or the one above. */
  private withOwnEnds({ line, after }: LineEdit, replaced: string[]): string {
    const kept = new Map(replaced.map((text) => [withLf(text), text]));
    const model = replaced[0]?.endsWith('\n') ? replaced[0] : this.stored[line - 2];
    const end = model?.endsWith('\r\n') ? '\r\n' : '\n';
    return linesIn(after)
      .map((text) => kept.get(text) ?? text.replace('\n', end))
      .join('');
  }
}
