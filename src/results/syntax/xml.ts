import { Parser } from 'saxen';
import { Damage, lineEndsIn } from './damage.js';
import { LONGEST_TEXT, piecesOf } from './xml-pieces.js';

const MOST_CHILDREN = 100;
const DEEPEST = 1000;
const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7})|#x([\da-f]{1,6}));/gi;
const PREDEFINED: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Entities that a DOCTYPE declares stay as they are written. */
function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (whole, name?: string, decimal?: string, hex = '') => {
    if (name) return PREDEFINED[name] ?? whole;
    const point = decimal ? Number(decimal) : Number.parseInt(hex, 16);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}

export class XmlElement {
  /** Filled in for records and what is inside them. */
  readonly children: XmlElement[] = [];
  text = '';

  constructor(
    /** Without its namespace. */
    readonly name: string,
    private readonly attributes: Partial<Record<string, string>>,
    readonly parent: XmlElement | undefined,
  ) {}

  /** Undefined if it is missing or empty. */
  attribute(name: string): string | undefined {
    const value = this.attributes[name];
    return value ? unescaped(value) : undefined;
  }

  number(name: string): number | undefined {
    const value = Number.parseInt(this.attributes[name] ?? '', 10);
    return Number.isNaN(value) ? undefined : value;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }
}

export interface XmlReader {
  records: string[];
  read(element: XmlElement): void;
}

/** Streams XML to the reader that is chosen for its root. Throws `Damage` after giving it all that came before. */
export function readXml(chunks: Iterable<string>, readerFor: (root: string) => XmlReader): void {
  const open: XmlElement[] = [];
  let reader: XmlReader | undefined;
  let record: XmlElement | undefined;
  let line = 1;

  const addText = (text: string): void => {
    const element = open.at(-1);
    if (element && element.text.length < LONGEST_TEXT) element.text += text;
  };
  const close = (): void => {
    const element = open.pop();
    if (element === record) record = undefined;
    if (element) reader?.read(element);
  };
  const fail = (message: string, at: number): never => {
    // A failure that breaks off is still one, but a test that breaks off before any sign of it has not passed.
    if (record?.children.length) while (record) close();
    throw new Damage(message, at);
  };

  const parser = new Parser()
    .on('openTag', (name, getAttributes) => {
      const parent = open.at(-1);
      const element = new XmlElement(name.slice(name.indexOf(':') + 1), getAttributes(), parent);
      if (!parent) reader ??= readerFor(element.name);
      if (record && parent && parent.children.length < MOST_CHILDREN) parent.children.push(element);
      if (!record && reader?.records.includes(element.name)) record = element;
      if (open.push(element) > DEEPEST) fail('elements are nested too deeply', line);
    })
    .on('closeTag', close)
    .on('text', (text) => record && addText(unescaped(text)))
    .on('cdata', (text) => record && addText(text))
    .on('error', ({ message }, getContext) => fail(message, line + getContext().line));

  for (const piece of piecesOf(chunks)) {
    parser.write(piece);
    line += lineEndsIn(piece);
  }
  if (open.length > 0) fail('unexpected end of file', line);
  parser.end();
}
