/** Node decodes the code pages but cannot encode them, so each character is looked up among all that decode. */
export function encode(text, encoding) {
  if (encoding.startsWith('utf-16')) {
    const bytes = Buffer.from(text, 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
  if (encoding === 'utf-8' || encoding === 'latin1') return Buffer.from(text, encoding);
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    if (code < 0x100 || code >= 0x8100) codes.set(decoder.decode(Buffer.from(bytes)), bytes);
  }
  return Buffer.from([...text].flatMap((char) => (char < '\x80' ? char.charCodeAt(0) : codes.get(char))));
}
