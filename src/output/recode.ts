import { encodingOf, hasUndecodedBytes } from '../text/decode.js';
import { decoderOf } from '../text/encodings.js';

const NOTHING: Buffer = Buffer.alloc(0);
const LONGEST_MARK = 3;
const FIRST_BYTES_OF_MARKS = [0xef, 0xfe, 0xff];

/** Turns a stream into UTF-8, by its byte-order mark or else by `encoding`. UTF-8 passes as it is, valid or not. */
export class Recoder {
  /** Whether some bytes did not fit another encoding than UTF-8. */
  hasUndecoded = false;
  /** The first bytes, until they have decided the encoding. */
  private head?: Buffer = NOTHING;
  private decode?: ReturnType<typeof decoderOf>;

  constructor(private readonly given?: string) {}

  write(chunk: Buffer): Buffer {
    if (!this.head) return this.decode ? this.encode(this.decode(chunk)) : chunk;
    const head = Buffer.concat([this.head, chunk]);
    this.head = head;
    if (head.length < LONGEST_MARK && FIRST_BYTES_OF_MARKS.includes(head[0] ?? 0xff)) return NOTHING;
    this.head = undefined;
    const encoding = encodingOf(head, this.given);
    if (encoding !== 'utf-8' || head.toString('utf8', 0, LONGEST_MARK) === '\uFEFF') this.decode = decoderOf(encoding);
    return this.write(head);
  }

  /** What was held back. The next bytes start a new stream. */
  end(): Buffer {
    const rest = this.head ?? this.encode(this.decode?.() ?? '');
    this.head = NOTHING;
    this.decode = undefined;
    return rest;
  }

  private encode(text: string): Buffer {
    this.hasUndecoded ||= hasUndecodedBytes(text);
    return Buffer.from(text);
  }
}
