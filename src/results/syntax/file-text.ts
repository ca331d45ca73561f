import { closeSync, openSync, readSync } from 'node:fs';
import { decodeLines, utf16Order } from '../../text/decode.js';

const CHUNK_BYTES = 64 * 1024;
// <?xml version="1.0" encoding="Shift_JIS"?>
const DECLARED = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?<label>[\w.:-]+)/;
// UTF-8 is the default, a file in UTF-16 shows it, and Node's own Windows-1252 is wrong in some releases.
const NEEDS_NO_DECODER = /^(?:utf-8|utf-16.e|windows-1252)$/;

function decoderFor(head: Buffer): InstanceType<typeof TextDecoder> | undefined {
  const order = utf16Order(head);
  if (order) return new TextDecoder(order);
  try {
    const decoder = new TextDecoder(DECLARED.exec(head.toString('latin1', 0, 200))?.groups?.label);
    return NEEDS_NO_DECODER.test(decoder.encoding) ? undefined : decoder;
  } catch {
    // Under a label that nobody knows, the markup at least is ASCII.
    return undefined;
  }
}

/** Where the last character of UTF-8 starts, unless it is plainly whole. */
function startOfUnfinished(bytes: Buffer): number {
  const lead = bytes.subarray(-3).findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  const at = Math.max(0, bytes.length - 3) + lead;
  return lead >= 0 && (bytes[at] ?? 0) >= 0xc0 ? at : bytes.length;
}

function* bytesOf(file: string): Generator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    for (;;) {
      const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, bytes);
      if (count === 0) return;
      yield bytes.subarray(0, count);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A file's text, piece by piece, in the encoding that its byte-order mark or its XML declaration names. */
export function* textOf(file: string): Generator<string> {
  let first: { decoder: ReturnType<typeof decoderFor> } | undefined;
  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of bytesOf(file)) {
    first ??= { decoder: decoderFor(chunk) };
    if (first.decoder) {
      yield first.decoder.decode(chunk, { stream: true });
      continue;
    }
    const bytes = Buffer.concat([rest, chunk]);
    const end = startOfUnfinished(bytes);
    rest = bytes.subarray(end);
    yield decodeLines(bytes.subarray(0, end));
  }
  yield decodeLines(rest);
}
