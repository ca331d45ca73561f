/** The characters from byte 0x80 on, in the two code pages of Windows consoles that `TextDecoder` lacks. */
const UPPER_HALVES: Record<string, string> = {
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
};

/** What `chcp` prints, for the code pages that have a name. */
const NUMBERED: Record<string, string> = {
  437: 'cp437',
  850: 'cp850',
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

/** The standard name for any usual spelling, such as `Shift-JIS`, `cp936` or `1251`. */
export function encodingNamed(label: string): string | undefined {
  const number = /^(?:cp|ibm|windows)?[ -]?(\d+)$/i.exec(label.trim())?.[1];
  const name = number === undefined ? label : (NUMBERED[number] ?? `windows-${number}`);
  try {
    return Object.hasOwn(UPPER_HALVES, name) ? name : new TextDecoder(name).encoding;
  } catch {
    return undefined;
  }
}

/** Decodes the next bytes of a stream, or with none, what is left at its end. Bytes that do not fit become U+FFFD. */
export type Decoder = (bytes?: Buffer) => string;

/** `encoding` is a standard name. */
export function decoderOf(encoding: string): Decoder {
  const upperHalf = UPPER_HALVES[encoding];
  if (upperHalf) {
    return (bytes) =>
      (bytes?.toString('latin1') ?? '').replace(/[\x80-\xff]/g, (char) => upperHalf.charAt(char.charCodeAt(0) - 0x80));
  }
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}
