import { createHash } from 'node:crypto';
import { type LineEdit, linesIn } from '../problem/fix.js';
import { type Codec, codecOf } from './codec.js';

const BOM = '\uFEFF';

const withLf = (text: string): string => text.replaceAll('\r\n', '\n');

/** One version of a text file. Fixes see lines that end in LF, and how the file stores them is known only here. */
export class FileText {
  readonly lines: string[];
  /** The same for two versions that differ only in their line ends or encoding. */
  readonly digest: string;
  readonly hasBom: boolean;
  private readonly stored: string[];

  private constructor(
    readonly bytes: Buffer,
    readonly codec: Codec,
    text: string,
  ) {
    this.hasBom = text.startsWith(BOM);
    this.stored = linesIn(text.slice(Number(this.hasBom)));
    this.lines = this.stored.map(withLf);
    this.digest = createHash('sha256').update(this.lines.join('')).digest('hex').slice(0, 16);
  }

  /** Undefined for a binary file, and for one with a lone CR, as tools disagree on how its lines are counted. */
  static of(bytes: Buffer): FileText | undefined {
    const codec = codecOf(bytes);
    const text = codec?.decode(bytes) ?? '';
    return codec && !/\r(?!\n)/.test(text) ? new FileText(bytes, codec, text) : undefined;
  }

  /** Whether these lines start at `line`. */
  has(line: number, lines: readonly string[]): boolean {
    const inRange = line >= 1 && line + lines.length <= this.lines.length + 1;
    return inRange && lines.every((text, index) => this.lines[line - 1 + index] === text);
  }

  canStore(text: string): boolean {
    return !/[\r\0]/.test(text) && this.codec.decode(this.codec.encode(text)) === text;
  }

  /** The file after edits that are apart. All other lines keep their bytes. */
  edited(edits: readonly LineEdit[]): Buffer {
    const pieces = [...this.stored];
    for (const edit of edits) {
      const end = edit.line - 1 + linesIn(edit.before).length;
      pieces.fill('', edit.line - 1, end);
      pieces[edit.line - 1] = this.withOwnEnds(edit, this.stored.slice(edit.line - 1, end));
    }
    return this.codec.encode((this.hasBom ? BOM : '') + pieces.join(''));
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
