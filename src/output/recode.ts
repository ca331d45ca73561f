import { decodeLines, utf16Order } from '../text/decode.js';

/** A log's bytes, with UTF-16 turned into UTF-8. */
export async function* asUtf8(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of source) {
    if (head) {
      head = Buffer.concat([head, chunk]);
      if (head.length < 4) continue;
      const order = utf16Order(head);
      decoder = order && new TextDecoder(order);
      [chunk, head] = [head, undefined];
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
  if (head) yield head;
}

/** A tool's own log file as valid UTF-8, fit to be printed. */
export async function* asPrintable(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  let opening = true;
  const recoded = (bytes: Buffer): Buffer => {
    const text = decodeLines(bytes);
    const printable = opening ? text.replace(/^\uFEFF/, '') : text;
    opening &&= text === '';
    return Buffer.from(printable);
  };
  for await (const chunk of asUtf8(source)) {
    const bytes = Buffer.concat([rest, chunk]);
    // Cut after a line or, in an endless one, after an ASCII character: never inside a character.
    const end = bytes.lastIndexOf('\n') + 1 || bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
    rest = bytes.subarray(end);
    yield recoded(bytes.subarray(0, end));
  }
  yield recoded(rest);
}
