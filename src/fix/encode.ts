import { decoderOf } from '../text/encodings.js';

const tables = new Map<string, Map<string, number[]>>();

/** Node has no encoder for a code page, so this decodes every sequence of one or two bytes. */
function tableOf(encoding: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const decoder = decoderOf(encoding);
  const add = (...bytes: number[]): boolean => {
    const char = decoder(Buffer.from(bytes)) + decoder();
    if (!table.has(char)) table.set(char, bytes);
    return char !== '\uFFFD';
  };
  for (let first = 0; first < 256; first++) {
    if (!add(first)) for (let second = 0; second < 256; second++) add(first, second);
  }
  tables.set(encoding, table);
  return table;
}

/** A character that the encoding lacks is left out. */
export function encode(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const table = tables.get(encoding) ?? tableOf(encoding);
  return Buffer.from([...text].flatMap((char) => table.get(char) ?? []));
}
